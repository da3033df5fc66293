#!/usr/bin/env python3
"""Follows a run's front as it grows, resumes when the connection breaks, and prints the final front as JSON.

    follow.py URL RUN_ID

Where sign-in is on, put a bearer token in VIVA_TOKEN.
"""
import http.client
import json
import os
import sys
import time
import urllib.error
import urllib.parse
import urllib.request

MOST_RETRIES = 300


def events(url, last_id):
    """Yields (id, type, data) for each whole event of one connection."""
    request = urllib.request.Request(url, headers={"Last-Event-ID": last_id} if last_id else {})
    if "VIVA_TOKEN" in os.environ:
        request.add_unredirected_header("Authorization", "Bearer " + os.environ["VIVA_TOKEN"])
    # The gateway sends a heartbeat every ten seconds, so a longer silence is a dead connection.
    with urllib.request.urlopen(request, timeout=30) as stream:
        fields = {}
        for line in stream:
            name, _, value = line.decode(errors="replace").rstrip("\r\n").partition(":")
            if name:
                fields[name] = value.lstrip(" ")
            elif not line.strip() and "data" in fields:
                yield fields["id"], fields["event"], json.loads(fields["data"])
                fields = {}


def follow(url):
    front, last_id, retries = {}, None, 0
    while retries < MOST_RETRIES:
        try:
            for last_id, kind, data in events(url, last_id):
                retries = 0
                if kind == "reset":
                    front.clear()
                elif kind == "front":
                    for removed in data["removed"]:
                        front.pop(removed, None)
                    front.update((point["id"], point) for point in data["added"])
                    print(len(front), "solutions", file=sys.stderr)
                elif kind == "end":
                    return list(front.values())
        except urllib.error.HTTPError as refusal:
            if refusal.code < 500 and refusal.code != 429:
                sys.exit(refusal.read().decode())
        except (OSError, http.client.HTTPException):
            pass
        print("Resuming after event", last_id, file=sys.stderr)
        retries += 1
        time.sleep(1)
    sys.exit("The server stayed out of reach.")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    server, run = sys.argv[1].rstrip("/"), urllib.parse.quote(sys.argv[2], safe="")
    print(json.dumps(follow(f"{server}/api/runs/{run}/events")))
