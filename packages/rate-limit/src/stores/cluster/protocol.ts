import { messageOf, PenstockError, type ErrorCode } from '../../base/diagnostics/penstock-error.js';
import type { Policy } from '../../strategies/policy.js';
import { Verdict } from '../../strategies/verdict.js';

/** A reload runs old and new workers against one primary, so every envelope says which format it has. */
export const WIRE_VERSION = 1;

/** The same format, for policies with a `period`. A primary that would ignore the period refuses this version. */
export const PERIODS_WIRE_VERSION = '1-periods';

export type WireVersion = number | string;

/** The calls that a worker made in one turn of the event loop. */
export interface Request {
  readonly penstock: 'store-request';
  readonly version: WireVersion;
  /** Unique in the worker, which may have loaded both builds of this package. */
  readonly id: string;
  /** Each as `writePolicy` gives it. */
  readonly policies: string[];
  /** The cells of each `Operation`, one after another: JSON takes longer over nested lists. */
  readonly operations: unknown[];
}

/** A call on counters begins with the index of its action in `ACTIONS`, and of its policy in the request. */
export type Operation =
  | [action: number, policy: number, key: string, amount: number | null | RestOfCall]
  | [method: 'acquire', name: string, ttlMs: number, slots: number]
  | [method: 'renew', name: string, fence: number, ttlMs: number]
  | [method: 'release', name: string, fence: number, unused: 0]
  | [method: 'clear', limiter: string | null, unused: 0, unused: 0];

export const OPERATION_CELLS = 4;

/** Takes the place of the amount in the few calls that have more. JSON writes `Infinity` as `null`. */
export interface RestOfCall {
  readonly amount: number | null;
  readonly groups?: readonly string[];
  readonly spentAt?: number;
}

export interface Reply {
  readonly penstock: 'store-reply';
  readonly id: string;
  /** Base64 of `VERDICT_CELLS` doubles for each operation. JSON would take longer to spell them than to decide. */
  readonly verdicts: string;
  /** By index, the operations that have no verdict. */
  readonly others: Record<number, OperationReply>;
  /** In place of both, if the whole request failed. */
  readonly failure?: Failure;
}

export type OperationReply = { value?: unknown } | Failure;

export const VERDICT_CELLS = 6;

export interface Failure {
  readonly code: ErrorCode;
  readonly message: string;
}

/** Other libraries use the IPC channel too. */
export function isEnvelope<E extends Request | Reply>(message: unknown, kind: E['penstock']): message is E {
  return (message as E | null | undefined)?.penstock === kind;
}

export function failureOf(error: unknown): Failure {
  const code = error instanceof PenstockError ? error.code : 'PENSTOCK_STORE_UNAVAILABLE';
  return { code, message: messageOf(error) };
}

export function failedReply(id: string, failure: Failure): Reply {
  return { penstock: 'store-reply', id, verdicts: '', others: {}, failure };
}

export function writeVerdict(cells: Float64Array, index: number, verdict: Verdict): void {
  const at = index * VERDICT_CELLS;
  cells[at] = verdict.limit;
  cells[at + 1] = verdict.remaining;
  cells[at + 2] = verdict.resetMs;
  cells[at + 3] = verdict.retryAfterMs;
  cells[at + 4] = verdict.limitIndex;
  cells[at + 5] = verdict.at;
}

export function readVerdict(cells: Float64Array, index: number): Verdict {
  const at = index * VERDICT_CELLS;
  return new Verdict(cells[at], cells[at + 1], cells[at + 2], cells[at + 3], cells[at + 4], cells[at + 5]);
}

/** Node aligns a Buffer to 8 bytes, so it can be read as doubles. */
export function doublesIn({ buffer, byteOffset, byteLength }: Buffer): Float64Array {
  return new Float64Array(buffer, byteOffset, byteLength >> 3);
}

export function writePolicy(policy: Policy): string {
  return JSON.stringify(policy);
}

export function readPolicy(text: string): Policy {
  return JSON.parse(text, (_name, value: unknown) => value ?? Infinity);
}
