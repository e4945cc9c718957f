import { PenstockError } from '@penstock/rate-limit/internal-base';
import { types } from 'node:util';
import { markMethod } from '../discovery.js';

/** @internal */
export const LEADER_ONLY = Symbol.for('penstock.cluster-worker.leader-only');

/**
 * Where the module leaves a `LeaderCheck` on each instance that has such a method.
 * @internal
 */
export const LEADER_CHECK = Symbol.for('penstock.cluster-worker.leader-check');

/** @internal */
export interface LeaderCheck {
  readonly isLeader: boolean;
  /** Makes the drain wait for a call that has begun, and passes its result on. */
  track(result: unknown): unknown;
}

type Method = (...args: unknown[]) => unknown;

/**
 * Runs the method only in the leader. Elsewhere it does nothing, and gives `undefined`. It works above or below
 * `@Cron` and `@Interval` of @nestjs/schedule.
 */
export function LeaderOnly(): MethodDecorator {
  return (prototype, name, descriptor: PropertyDescriptor) => {
    const method: Method = descriptor.value;
    const isAsync =
      types.isAsyncFunction(method) || Reflect.getMetadata('design:returntype', prototype, name) === Promise;

    function guarded(this: { [LEADER_CHECK]?: LeaderCheck } | undefined, ...args: unknown[]): unknown {
      const check = this?.[LEADER_CHECK];
      if (!check) throw notConnected(`${prototype.constructor.name}.${String(name)}`);
      if (!check.isLeader) return isAsync ? Promise.resolve() : undefined;
      return check.track(method.apply(this, args));
    }

    // Decorators below this one have left their marks on the function that it replaces.
    for (const key of Reflect.getOwnMetadataKeys(method)) {
      Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), guarded);
    }
    descriptor.value = Object.defineProperty(guarded, 'name', { value: method.name });
    markMethod(LEADER_ONLY, true, prototype, name);
  };
}

function notConnected(label: string): PenstockError {
  return new PenstockError(
    'PENSTOCK_NO_MODULE',
    `@LeaderOnly on ${label} works in a provider or controller of an app that imports ClusterWorkerModule, once that module has been initialised.`,
  );
}
