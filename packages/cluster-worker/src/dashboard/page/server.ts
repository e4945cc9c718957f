import { formatAddress, isOverview, type Address } from '../address.js';
import type { BrowserAnswer } from '../browser-view.js';
import { ACTION_HEADER, ADDRESS_HEADER, type Action, type View } from '../view.js';

const TIMEOUT_MS = 10_000;
/** For an action on all jobs of a state, which may be millions. */
const BULK_TIMEOUT_MS = 600_000;

export type Answer = View | BrowserAnswer;

/** The server answered, and not with a yes. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export async function fetchView(address: Address): Promise<Answer> {
  const response = await ask('data', { headers: { [ADDRESS_HEADER]: formatAddress(address) } });
  const answer = (await response.json()) as Answer;
  if (isOverview(address) || 'kind' in answer) return answer;
  throw new HttpError(503, 'The worker that answered runs a release without the job browser.');
}

/** Resolves to the server's words for what it did. */
export async function perform(action: Action): Promise<string> {
  const isBulk = action.type === 'clear' || action.type === 'retryAll';
  const response = await ask('actions', {
    method: 'POST',
    headers: { [ACTION_HEADER]: encodeURIComponent(JSON.stringify(action)) },
    signal: AbortSignal.timeout(isBulk ? BULK_TIMEOUT_MS : TIMEOUT_MS),
  });
  return response.text();
}

/** Relative to the page, so any prefix or proxy path works, and with its query string, which may hold a token. */
async function ask(route: string, options?: RequestInit): Promise<Response> {
  const url = `${location.origin}${location.pathname.replace(/\/+$/, '')}/${route}${location.search}`;
  const response = await fetch(url, {
    redirect: 'manual',
    // Every view has the same URL, and a browser's cache would make one request wait for another.
    cache: 'no-store',
    signal: AbortSignal.timeout(TIMEOUT_MS),
    ...options,
  });
  if (response.ok) return response;
  if (response.type === 'opaqueredirect') throw new HttpError(401, 'The server asks you to sign in again.');
  const isOurs = response.headers.get('content-type')?.startsWith('text/plain');
  throw new HttpError(
    response.status,
    isOurs ? await response.text() : `The server answered ${response.status}.`,
  );
}
