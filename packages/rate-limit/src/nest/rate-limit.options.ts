import type { ExecutionContext, FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';
import type { RequestLimiterOptions, RuleOptions } from '../requests/options/request-options.js';
import type { OverloadOptions } from '../requests/overload/overload-options.js';

/** The options of `@RateLimit`. What is left out comes from the class, the module or the environment. */
export type RateLimitOptions = RuleOptions<ExecutionContext>;

/** The options of `RateLimitModule.forRoot`. */
export interface RateLimitModuleOptions extends RequestLimiterOptions<ExecutionContext> {
  /** `false` leaves alone the routes that have no `@RateLimit`, guard or interceptor. Default true. */
  globalGuard?: boolean | string;
  /** Refuse some calls with 503 when the process gets more than it can serve, so that the rest are answered in time. */
  overload?: boolean | string | OverloadOptions<ExecutionContext>;
}

/** A provider that makes the module's options, for `useClass` and `useExisting`. */
export interface RateLimitOptionsFactory {
  createRateLimitOptions(): RateLimitModuleOptions | Promise<RateLimitModuleOptions>;
}

/** The options of `RateLimitModule.forRootAsync`. Give one of `useFactory`, `useClass` and `useExisting`. */
export interface RateLimitAsyncOptions {
  imports?: ModuleMetadata['imports'];
  /** The arguments of `useFactory`. */
  inject?: FactoryProvider['inject'];
  useFactory?: FactoryProvider<RateLimitModuleOptions>['useFactory'];
  useClass?: Type<RateLimitOptionsFactory>;
  useExisting?: Type<RateLimitOptionsFactory> | string | symbol;
}
