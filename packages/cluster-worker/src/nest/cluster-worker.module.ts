import { Module, type DynamicModule, type Provider } from '@nestjs/common';
import { distinguishingProvider, optionProviders } from '@penstock/rate-limit/internal-base';
import {
  checkModuleOptions,
  type ClusterWorkerAsyncOptions,
  type ClusterWorkerOptions,
} from './cluster-worker.options.js';
import { ClusterWorkerCoreModule } from './core.module.js';
import { GIVEN_OPTIONS } from './tokens.js';

/**
 * Jobs, messages, locks and the leader, for the whole app. Set it up once, with `forRoot` or `forRootAsync`. A plain
 * import uses those options, or the defaults if there are none.
 */
@Module({ imports: [ClusterWorkerCoreModule] })
export class ClusterWorkerModule {
  /** Sets the module up. Without options, jobs are kept in the primary's memory. */
  static forRoot(options?: ClusterWorkerOptions): DynamicModule {
    const checked = checkModuleOptions('ClusterWorkerModule.forRoot', options);
    // Not `useValue`: Nest would walk through a store or a client to tell modules apart.
    return withOptions([{ provide: GIVEN_OPTIONS, useFactory: () => checked }]);
  }

  /** The same, with options that come from other providers, such as `ConfigService`. */
  static forRootAsync(options: ClusterWorkerAsyncOptions): DynamicModule {
    const where = 'ClusterWorkerModule.forRootAsync';
    const providers = optionProviders(where, options, {
      provide: GIVEN_OPTIONS,
      method: 'createClusterWorkerOptions',
      check: (made) => checkModuleOptions(where, made),
    });
    return withOptions(providers, options.imports);
  }
}

function withOptions(providers: Provider[], imports: DynamicModule['imports'] = []): DynamicModule {
  return {
    module: ClusterWorkerModule,
    global: true,
    imports,
    providers: [...providers, distinguishingProvider()],
    exports: [GIVEN_OPTIONS],
  };
}
