import { invalidArgument } from '@penstock/rate-limit/internal-base';
import { encode } from '../messaging/payload.js';

const MAX_LABEL_LENGTH = 200;
const MAX_EXISTING_ID_LENGTH = 100_000;
const LABEL = `text of 1 to ${MAX_LABEL_LENGTH} characters, without control characters`;

/** The name of a job, given as text or as a definition. */
export function checkName(where: string, job: unknown): string {
  const name = typeof job === 'object' && job !== null ? (job as { name?: unknown }).name : job;
  if (isLabel(name)) return name;
  throw invalidArgument(`${where}: a job's name`, LABEL, name);
}

/** 42 and `'42'` are the same id. */
export function checkId(where: string, id: unknown): string {
  const text = Number.isFinite(id) ? String(id) : id;
  if (isLabel(text)) return text;
  throw invalidArgument(`${where}: a job's id`, `a number, or ${LABEL}`, id);
}

/** The id of a job to look up. One that BullMQ's own client added may be longer, or have control characters. */
export function checkExistingId(where: string, id: unknown): string {
  const isStorable =
    typeof id === 'string' && id.length <= MAX_EXISTING_ID_LENGTH && /^[^\0\p{Cs}]+$/u.test(id);
  return isStorable ? id : checkId(where, id);
}

/**
 * `undefined` becomes `null`, because BullMQ can't tell the two apart. `what` is such as `'data'` or `'result'`.
 * `onEmptied` is told of each value whose content is lost.
 */
export function toJson(
  value: unknown,
  what: string,
  name: string,
  onEmptied?: (name: string, type: string) => void,
): string {
  if (value === undefined) return 'null';
  if (isPlainlyJson(value)) return JSON.stringify(value);
  return (
    encode(value, `The ${what} of job "${name}"`, onEmptied && ((type) => onEmptied(name, type))) ?? 'null'
  );
}

/** Most data is a small value or a flat object of them, for which `encode`'s checks cost more than the JSON does. */
function isPlainlyJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isSmallValue(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  let fields = 0;
  for (const key in value) {
    if (++fields > 32 || !isSmallValue(key) || !isSmallValue(value[key as keyof object])) return false;
  }
  return true;
}

function isSmallValue(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= 4096;
  return value === null || typeof value === 'boolean' || Number.isFinite(value);
}

/** Half a surrogate pair counts as a control character: no database would keep it. */
function isLabel(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  return value.length > 0 && value.length <= MAX_LABEL_LENGTH && !/[\p{Cc}\p{Cs}]/u.test(value);
}
