import type { CheckedRule } from '../../requests/options/option-schemas.js';

const LIMIT_METADATA = Symbol.for('penstock.rate-limit.limit-metadata');

/** What the decorators of one class or handler say. A subclass's marks replace its parent's. */
export interface LimitMetadata {
  /** From top to bottom. */
  readonly limits: readonly CheckedRule[];
  readonly skip: boolean;
}

const NONE: LimitMetadata = { limits: [], skip: false };

export function limitMetadataOf(target: object): LimitMetadata {
  return Reflect.getMetadata(LIMIT_METADATA, target) ?? NONE;
}

export function mark(target: object, change: (marks: LimitMetadata) => LimitMetadata): void {
  Reflect.defineMetadata(
    LIMIT_METADATA,
    change(Reflect.getOwnMetadata(LIMIT_METADATA, target) ?? NONE),
    target,
  );
}
