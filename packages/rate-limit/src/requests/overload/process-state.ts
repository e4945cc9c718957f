interface ProcessState {
  /** The load shedders that find the process overloaded. One in a dry run doesn't count. */
  readonly overloaded: Set<object>;
  readonly listeners: Set<(isOverloaded: boolean) => void>;
}

/** On `globalThis`, since an app may load both builds of this package. */
const STATE = Symbol.for('penstock.overload-state');

function processState(): ProcessState {
  const shared = globalThis as { [STATE]?: ProcessState };
  return (shared[STATE] ??= { overloaded: new Set(), listeners: new Set() });
}

export function isOverloaded(): boolean {
  return processState().overloaded.size > 0;
}

/** Calls `listener` now, and whenever an overload starts or ends. Returns the function that stops it. */
export function watchOverload(listener: (isOverloaded: boolean) => void): () => void {
  const { listeners } = processState();
  listeners.add(listener);
  listener(isOverloaded());
  return () => void listeners.delete(listener);
}

export function setOverloaded(shedder: object, isOverloadedNow: boolean): void {
  const { overloaded, listeners } = processState();
  const before = isOverloaded();
  if (isOverloadedNow) overloaded.add(shedder);
  else overloaded.delete(shedder);
  if (isOverloaded() !== before) for (const listener of listeners) listener(!before);
}
