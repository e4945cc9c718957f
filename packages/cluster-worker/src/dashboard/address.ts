import { STATES, type State } from './view.js';

/**
 * Names one view. The page keeps it after the `#` of its URL, which leaves the query string to `authorize` and keeps
 * ids out of access logs. With neither `view` nor `queue` it is the overview.
 */
export interface Address {
  /** With a `queue`, `schedules` means that queue's. */
  view?: 'queues' | 'schedules';
  queue?: string;
  state?: State;
  /** Ids within the `queue`. */
  job?: string;
  schedule?: string;
  /** From 1. For a job, the page of its log. */
  page?: number;
}

const FIELDS = ['queue', 'view', 'state', 'job', 'schedule', 'page'] as const;

/** Such as `queue=mail&state=failed&page=2`. It is ASCII, so a header can carry it. */
export function formatAddress(address: Address): string {
  const fields = new URLSearchParams();
  for (const name of FIELDS) if (address[name] !== undefined) fields.set(name, String(address[name]));
  return fields.toString();
}

/** People edit addresses, so whatever makes no sense is left out. */
export function parseAddress(text: string): Address {
  const fields = new URLSearchParams(text);
  const [queue, view, state, job, schedule, page] = FIELDS.map((name) => fields.get(name) || undefined);
  return {
    queue,
    view: view === 'queues' || view === 'schedules' ? view : undefined,
    state: STATES.find((known) => known === state),
    job,
    schedule,
    page: page && /^[1-9]\d{0,14}$/.test(page) ? Number(page) : undefined,
  };
}

export function isOverview({ view, queue }: Address): boolean {
  return view === undefined && queue === undefined;
}
