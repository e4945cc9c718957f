import {
  Global,
  Inject,
  Module,
  type BeforeApplicationShutdown,
  type OnApplicationShutdown,
  type OnModuleInit,
} from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { boot } from './boot.js';
import type { EnhancerSelector } from './enhancers/enhancer-selector.js';
import { RateLimitGuard } from './enhancers/rate-limit.guard.js';
import { RateLimitInterceptor } from './enhancers/rate-limit.interceptor.js';
import { RateLimitService } from './rate-limit.service.js';
import { checkDecoratorPlacement } from './check-decorator-placement.js';
import { ModuleSettings } from './settings.js';
import { ENHANCER_SELECTOR, RATE_LIMIT_OPTIONS, RATE_LIMIT_SERVICE, RATE_LIMIT_STORE } from './tokens.js';
import { linkReplies } from './transports/graphql.js';

const SETTINGS = Symbol.for('penstock.rate-limit.settings');
const GIVEN_OPTIONS = Symbol.for('penstock.rate-limit.given-options');

const same = (value: unknown): unknown => value;

/** Fetches the options of `forRoot`, if any. The core module can't: its own provider of that token hides them. */
@Module({
  providers: [
    { provide: GIVEN_OPTIONS, useFactory: same, inject: [{ token: RATE_LIMIT_OPTIONS, optional: true }] },
  ],
  exports: [GIVEN_OPTIONS],
})
class RateLimitOptionsModule {}

/** Holds the providers. Nest makes a static module once, however often and in whichever form ours is imported. */
@Global()
@Module({
  imports: [RateLimitOptionsModule],
  providers: [
    // A test can override only a provider that exists, and a bare import has no other.
    { provide: RATE_LIMIT_OPTIONS, useFactory: same, inject: [GIVEN_OPTIONS] },
    {
      provide: SETTINGS,
      useFactory: (given: unknown, modules: ModulesContainer) => new ModuleSettings(given, modules),
      inject: [RATE_LIMIT_OPTIONS, ModulesContainer],
    },
    {
      provide: RATE_LIMIT_STORE,
      useFactory: (settings: ModuleSettings) => settings.chooseStore().store,
      inject: [SETTINGS],
    },
    {
      provide: ENHANCER_SELECTOR,
      useFactory: boot,
      inject: [SETTINGS, RATE_LIMIT_STORE, ModulesContainer, ApplicationConfig, HttpAdapterHost],
    },
    { provide: RATE_LIMIT_SERVICE, useExisting: RateLimitService },
    RateLimitService,
    RateLimitGuard,
    RateLimitInterceptor,
  ],
  exports: [
    ENHANCER_SELECTOR,
    RATE_LIMIT_STORE,
    RATE_LIMIT_SERVICE,
    RateLimitService,
    RateLimitGuard,
    RateLimitInterceptor,
  ],
})
export class RateLimitCoreModule implements OnModuleInit, BeforeApplicationShutdown, OnApplicationShutdown {
  constructor(
    @Inject(ENHANCER_SELECTOR) private readonly selector: EnhancerSelector,
    @Inject(SETTINGS) private readonly settings: ModuleSettings,
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(HttpAdapterHost) private readonly adapterHost: HttpAdapterHost,
  ) {}

  async onModuleInit(): Promise<void> {
    const { routes, requestLimiter } = this.selector;
    try {
      routes.prepare();
      await requestLimiter.verify(); // The routes' own strategies and slots are known only now.
      this.settings.warnOfIgnoredProviders(requestLimiter.stores);
      checkDecoratorPlacement(this.selector, this.modules);
      if (routes.discovered.some(({ kind }) => kind === 'graphql')) linkReplies(this.adapterHost);
    } catch (error) {
      await requestLimiter.close();
      throw error;
    }
  }

  /** The server is about to close, and would wait for every queued call. */
  beforeApplicationShutdown(): void {
    this.selector.requestLimiter.requestQueue.close();
  }

  onApplicationShutdown(): Promise<void> {
    return this.selector.requestLimiter.close();
  }
}
