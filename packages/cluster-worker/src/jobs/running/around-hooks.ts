import type { JobExtras } from '../engine.js';
import type { JobHook } from '../hooks.js';
import type { JobContext } from '../job.js';

/** Calls `handle` inside each hook's `around`. It settles no sooner than the handler, even if a hook doesn't wait. */
export async function runAround(
  hooks: readonly JobHook[],
  job: JobContext,
  captured: JobExtras['captured'],
  handle: () => unknown,
): Promise<unknown> {
  const unsettled = new Set<Promise<unknown>>();
  const enter = async (index: number): Promise<unknown> => {
    if (index === hooks.length) return handle();
    const hook = hooks[index];
    const own = captured && Object.hasOwn(captured, hook.name) ? captured[hook.name] : undefined;
    return hook.around?.(job, () => next(index + 1), own);
  };
  const next = (index: number): Promise<unknown> => {
    const inner = enter(index);
    const forget = (): boolean => unsettled.delete(inner);
    unsettled.add(inner);
    inner.then(forget, forget);
    return inner;
  };

  try {
    return await enter(0);
  } finally {
    for (const inner of unsettled) await inner;
  }
}
