import { isRecord } from '@penstock/rate-limit/internal-base';
import type { IncomingHttpHeaders } from 'node:http';
import { STATES, type Action } from './view.js';

const FIELDS = new Map<unknown, string[]>([
  ['reset', ['budget', 'key']],
  ['retry', ['name', 'id']],
  ['cancel', ['name', 'id']],
  ['remove', ['name', 'id']],
  ['retryAll', ['name']],
  ['clear', ['name', 'state']],
  ['pause', ['name']],
  ['resume', ['name']],
]);

const CLEARED_STATES: unknown[] = STATES.filter((state) => state !== 'active');

/** `message` says what was done, or why not. */
export interface ActionResult {
  readonly isDone: boolean;
  readonly message: string;
}

export const done = (message = 'Done.'): ActionResult => ({ isDone: true, message });
export const refused = (message: string): ActionResult => ({ isDone: false, message });

/** The action in a header's value, or `undefined` for anything else. */
export function parseAction(header: unknown): Action | undefined {
  if (typeof header !== 'string') return undefined;
  try {
    const action: unknown = JSON.parse(decodeURIComponent(header));
    const isValid =
      isRecord(action) &&
      FIELDS.get(action.type)?.every((name) => typeof action[name] === 'string') &&
      (action.type !== 'clear' || CLEARED_STATES.includes(action.state));
    return isValid ? (action as Action) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * False if a browser sent this for another site. That holds even where the app's CORS settings let any site add
 * headers, so it reads only those that no script can set. Over plain HTTP a browser sends no `Sec-Fetch-Site`.
 */
export function isFromOwnPage(headers: IncomingHttpHeaders): boolean {
  const { 'sec-fetch-site': site, origin, host = headers[':authority'] } = headers;
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
}
