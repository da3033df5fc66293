import type { Fault } from './bodies';

/** A refusal by the server, or status 0 when no answer came. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

export function isMissing(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404;
}

/** Calls the API. A body is sent as JSON unless it is a form. */
export async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const init: RequestInit =
    body === undefined || body instanceof FormData
      ? { method, body }
      : { method, body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  const response = await fetch(url, init).catch(() => {
    throw new ApiError(0, 'Viva does not answer. Check that it is running and that you are connected.');
  });
  if (!response.ok) throw await refusal(response);
  const text = await response.text();
  return (text ? JSON.parse(text) : undefined) as T;
}

async function refusal(response: Response): Promise<ApiError> {
  if (response.status === 401) return new ApiError(401, 'You are no longer signed in.');
  // A proxy in between may answer with something other than problem details.
  const details = (await response.json().catch(() => ({}))) as { detail?: string; faults?: Fault[] };
  const message = details.detail ?? `The server answered with status ${response.status}.`;
  return new ApiError(response.status, message, details.faults);
}
