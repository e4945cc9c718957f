import {
  checks,
  conflictingOptions,
  ignore,
  invalidOption,
  isRecord,
  nearest,
  PenstockError,
  type Check,
} from '@penstock/rate-limit/internal-base';
import { encode } from '../messaging/payload.js';
import type { JobContext } from './job.js';

/** Wraps every add and every attempt, such as to carry a request's context into its job. */
export interface JobHook<Captured = unknown> {
  /** Ties what `capture` gave to this hook, in every process. Each hook has its own. */
  readonly name: string;
  /** Wraps each add, but not the wait for a result. Call `next`, and return what it gives. Throw to refuse the add. */
  aroundAdd?(job: { readonly name: string }, next: () => Promise<unknown>): unknown;
  /** Runs inside `aroundAdd`, in the caller's async context. Its JSON travels with the job, beside the data. */
  capture?(job: { readonly name: string }): Captured;
  /** Wraps each attempt. `next` promises the handler's result: return it. `captured` is absent if nothing was. */
  around?(job: JobContext, next: () => Promise<unknown>, captured: Captured | undefined): unknown;
}

const METHODS = ['aroundAdd', 'capture', 'around'];
const methodSchema = Object.fromEntries(METHODS.map((method) => [method, checks.func()]));

/** A hook may be a provider, so it is kept as it is, and may have other members. */
const checkHook: Check<JobHook> = (hook, place) => {
  if (!isRecord(hook)) throw invalidOption(place, hook, 'an object such as { name, around }');
  checks.text(hook.name, { ...place, name: `${place.name}.name` });
  const given = METHODS.filter((method) => hook[method] !== undefined);
  const missing = METHODS.filter((method) => !given.includes(method));
  const misspelt = Object.keys(hook).filter(
    (key) => typeof hook[key] === 'function' && !given.includes(key) && nearest(key, missing),
  );
  checks.object(methodSchema)(
    Object.fromEntries([...given, ...misspelt].map((key) => [key, hook[key]])),
    place,
  );
  if (given.length > 0) return hook as unknown as JobHook;
  throw invalidOption(place, hook, 'a hook with "aroundAdd", "capture" or "around"');
};

/** @internal */
export const checkHooks: Check<JobHook[]> = (value, place) => {
  const hooks = checks.list(checkHook)(value, place);
  const repeated = hooks.find(({ name }, index) => hooks.findIndex((other) => other.name === name) < index);
  if (!repeated) return hooks;
  throw conflictingOptions(place.where, `two hooks are named ${JSON.stringify(repeated.name)}. Rename one.`);
};

/** @internal Calls `add` inside every `aroundAdd`, with what the hooks have captured. */
export async function addWithHooks<T>(
  hooks: readonly JobHook[],
  name: string,
  add: (captured: Record<string, unknown> | undefined) => T | Promise<T>,
): Promise<T> {
  const job = Object.freeze({ name });
  const enter = async (index: number): Promise<T> => {
    const hook = hooks.at(index);
    if (!hook) return add(capture(hooks, job));
    if (!hook.aroundAdd) return enter(index + 1);

    // The caller gets the add's own outcome, whatever the hook returns, and however often it calls `next`.
    let added: Promise<T> | undefined;
    let hasReturned = false;
    const next = (): Promise<T> => {
      added ??= hasReturned ? Promise.reject(nextNotCalled(hook, name)) : enter(index + 1);
      added.catch(ignore);
      return added;
    };
    try {
      await hook.aroundAdd(job, next);
    } finally {
      hasReturned = true;
    }
    return next();
  };
  return enter(0);
}

function capture(hooks: readonly JobHook[], job: { name: string }): Record<string, unknown> | undefined {
  const entries = hooks.flatMap((hook) => {
    const json = encode(hook.capture?.(job), `What hook ${JSON.stringify(hook.name)} captured`);
    return json === undefined ? [] : [[hook.name, JSON.parse(json)]];
  });
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

function nextNotCalled(hook: JobHook, name: string): PenstockError {
  const problem = `Job ${JSON.stringify(name)} was not added: "aroundAdd" of hook ${JSON.stringify(hook.name)}`;
  return new PenstockError('PENSTOCK_JOB_NOT_ADDED', `${problem} returned without calling next().`);
}
