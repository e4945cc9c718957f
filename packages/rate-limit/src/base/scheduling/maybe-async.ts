/** What a callback may return: its result, or a promise of it. */
export type MaybeAsync<T> = T | PromiseLike<T>;

export function isThenable<T>(value: MaybeAsync<T>): value is PromiseLike<T> {
  return typeof value === 'object' && typeof (value as PromiseLike<T> | null)?.then === 'function';
}

/** Like `await`, but it makes no promise unless it is given one. */
export function andThen<T, U>(value: MaybeAsync<T>, next: (value: T) => MaybeAsync<U>): MaybeAsync<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Tries the items in turn, and stops at the first that gives a result. */
export function firstResult<Item, Result>(
  items: readonly Item[],
  attempt: (item: Item) => MaybeAsync<Result | undefined>,
  from = 0,
): MaybeAsync<Result | undefined> {
  if (from >= items.length) return undefined;
  if (from === items.length - 1) return attempt(items[from]);
  return andThen(attempt(items[from]), (result) => result ?? firstResult(items, attempt, from + 1));
}
