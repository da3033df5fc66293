#!/bin/sh
# Solves a problem through the API with curl and jq, and prints the recommended schedule as CSV.
#   solve.sh URL PROBLEM.json [SECONDS]
# Where sign-in is on, put a bearer token in VIVA_TOKEN.
set -eu
[ $# -ge 2 ] || { echo "Usage: $0 URL PROBLEM.json [SECONDS]" >&2; exit 2; }
api="${1%/}/api"

# Prints the answer. A refusal, which says what to fix, goes to standard error.
call() {
  if answer=$(curl --silent --show-error --fail-with-body ${VIVA_TOKEN:+--oauth2-bearer "$VIVA_TOKEN"} "$@"); then
    printf '%s\n' "$answer"
  else
    printf '%s\n' "$answer" >&2
    return 1
  fi
}

problem=$(call --json "@$2" "$api/problems")
request=$(printf '%s' "$problem" | jq --argjson seconds "${3:-30}" '{problemId: .id, timeLimit: $seconds}')
run=$(call --json "$request" "$api/runs")
run="$api/runs/$(printf '%s' "$run" | jq -r .id)"

# The event stream closes when the run ends.
call "$run/events" > /dev/null

front=$(call "$run/front")
recommended=$(printf '%s' "$front" | jq -er .recommended) || { call "$run" >&2; exit 1; }
call "$run/solutions/$recommended?format=csv"
