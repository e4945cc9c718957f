import { Module, type DynamicModule, type Provider } from '@nestjs/common';
import { distinguishingProvider, optionProviders } from '../base/options/module-options.js';
import { RateLimitCoreModule } from './core.module.js';
import type { RateLimitAsyncOptions, RateLimitModuleOptions } from './rate-limit.options.js';
import { RATE_LIMIT_OPTIONS } from './tokens.js';

/**
 * Limits every HTTP route and GraphQL root field of the app. Import it once, in the root module. Imported bare, it is
 * set up by the RATE_LIMIT_* environment variables.
 *
 * @example
 * RateLimitModule.forRoot({ max: 100, windowMs: '15m' });
 */
@Module({ imports: [RateLimitCoreModule] })
export class RateLimitModule {
  /** Sets the module up with these options. What they leave out comes from the environment. */
  static forRoot(options?: RateLimitModuleOptions): DynamicModule {
    // Nest 10 would serialise a `useValue`, store and all, to name the module.
    return withOptions([{ provide: RATE_LIMIT_OPTIONS, useFactory: () => options }]);
  }

  /** Sets the module up with options that other providers make, such as `ConfigService`. */
  static forRootAsync(options: RateLimitAsyncOptions): DynamicModule {
    const target = { provide: RATE_LIMIT_OPTIONS, method: 'createRateLimitOptions' };
    return withOptions(optionProviders('RateLimitModule.forRootAsync', options, target), options.imports);
  }
}

function withOptions(providers: Provider[], imports: DynamicModule['imports'] = []): DynamicModule {
  return {
    module: RateLimitModule,
    global: true,
    imports,
    providers: [...providers, distinguishingProvider()],
    exports: [RATE_LIMIT_OPTIONS],
  };
}
