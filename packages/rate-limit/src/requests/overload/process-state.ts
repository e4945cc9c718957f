/** On `globalThis`, since an app may load both builds of this package. */
const OVERLOADED = Symbol.for('penstock.overloaded-shedders');
const shared = globalThis as { [OVERLOADED]?: Set<object> };

/** Whether a load shedder of this process finds it overloaded. One in a dry run doesn't count. */
export function isOverloaded(): boolean {
  return Boolean(shared[OVERLOADED]?.size);
}

export function setOverloaded(shedder: object, overloaded: boolean): void {
  if (overloaded) (shared[OVERLOADED] ??= new Set()).add(shedder);
  else shared[OVERLOADED]?.delete(shedder);
}
