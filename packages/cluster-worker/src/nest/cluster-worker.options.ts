import type { ModuleMetadata, FactoryProvider, Type } from '@nestjs/common';
import type { Duration } from '@penstock/rate-limit/core';
import { checkOptions, checks } from '@penstock/rate-limit/internal-base';
import {
  checkOneEngine,
  engineSchema,
  type CheckedEngineOptions,
  type EngineOptions,
} from '../jobs/engine-options.js';
import { checkVersions } from '../version.js';

/** The options of `ClusterWorkerModule`. Without a store or a Redis address, it uses `RateLimitModule`'s store. */
export interface ClusterWorkerOptions extends EngineOptions {
  /** The longest time without a leader after one has died. Default `'10s'`. */
  leaderTtlMs?: Duration;
}

/** For `useClass` and `useExisting`. */
export interface ClusterWorkerOptionsFactory {
  createClusterWorkerOptions(): ClusterWorkerOptions | Promise<ClusterWorkerOptions>;
}

/** Give one of `useFactory`, `useClass` and `useExisting`. */
export interface ClusterWorkerAsyncOptions extends Pick<ModuleMetadata, 'imports'> {
  inject?: FactoryProvider['inject'];
  useFactory?: FactoryProvider<ClusterWorkerOptions>['useFactory'];
  useClass?: Type<ClusterWorkerOptionsFactory>;
  useExisting?: Type<ClusterWorkerOptionsFactory> | string | symbol;
}

/** @internal */
export type CheckedModuleOptions = CheckedEngineOptions & { leaderTtlMs: number };

const schema = { ...engineSchema, leaderTtlMs: checks.duration() };

/** @internal */
export function checkModuleOptions(where: string, options: unknown): CheckedModuleOptions {
  checkVersions();
  const checked = { leaderTtlMs: 10_000, ...checkOptions(where, options, schema) };
  checkOneEngine(where, checked);
  return checked;
}
