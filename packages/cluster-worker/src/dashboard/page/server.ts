import { ACTION_HEADER, type Action, type View } from '../view.js';

const TIMEOUT_MS = 10_000;

/** The server answered, and not with a yes. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export async function fetchView(): Promise<View> {
  return (await ask('data')).json() as Promise<View>;
}

export async function perform(action: Action): Promise<void> {
  await ask('actions', {
    method: 'POST',
    headers: { [ACTION_HEADER]: encodeURIComponent(JSON.stringify(action)) },
  });
}

/** Relative to the page, so any prefix or proxy path works, and with its query string, which may hold a token. */
async function ask(route: string, options?: RequestInit): Promise<Response> {
  const url = `${location.origin}${location.pathname.replace(/\/+$/, '')}/${route}${location.search}`;
  const response = await fetch(url, {
    ...options,
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.ok) return response;
  if (response.type === 'opaqueredirect') throw new HttpError(401, 'The server asks you to sign in again.');
  const isOurs = response.headers.get('content-type')?.startsWith('text/plain');
  throw new HttpError(
    response.status,
    isOurs ? await response.text() : `The server answered ${response.status}.`,
  );
}
