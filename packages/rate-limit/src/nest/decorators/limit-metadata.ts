import type { CheckedRule } from '../../requests/options/option-schemas.js';
import type { PriorityLevel } from '../../requests/overload/priority.js';

const LIMIT_METADATA = Symbol.for('penstock.rate-limit.limit-metadata');
const PRIORITY = Symbol.for('penstock.rate-limit.priority');

/** What the decorators of one class or handler say. A subclass's metadata replaces its parent's. */
export interface LimitMetadata {
  /** From top to bottom. */
  readonly limits: readonly CheckedRule[];
  readonly skip: boolean;
}

const NONE: LimitMetadata = { limits: [], skip: false };

export function limitMetadataOf(target: object): LimitMetadata {
  return Reflect.getMetadata(LIMIT_METADATA, target) ?? NONE;
}

export function updateLimitMetadata(target: object, change: (own: LimitMetadata) => LimitMetadata): void {
  const own = Reflect.getOwnMetadata(LIMIT_METADATA, target) ?? NONE;
  Reflect.defineMetadata(LIMIT_METADATA, change(own), target);
}

export function priorityMetadataOf(target: object): PriorityLevel | undefined {
  return Reflect.getMetadata(PRIORITY, target);
}

export function setPriorityMetadata(target: object, level: PriorityLevel): void {
  Reflect.defineMetadata(PRIORITY, level, target);
}
