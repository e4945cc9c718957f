import { Module, type DynamicModule, type FactoryProvider } from '@nestjs/common';
import { AUTHORIZE, controllerAt } from './dashboard.controller.js';
import {
  checkAsyncOptions,
  checkDashboardOptions,
  checkFactoryResult,
  DEFAULT_PATH,
  type DashboardAsyncOptions,
  type DashboardOptions,
} from './dashboard.options.js';
import { DashboardService } from './dashboard.service.js';

/**
 * Serves one live page for the whole cluster. Import it in every worker that limits requests or runs jobs: it is
 * also what counts them.
 */
@Module({})
export class DashboardModule {
  /**
   * Serves the page at `path`, to those whom `authorize` lets in.
   *
   * @example
   * DashboardModule.forRoot({ path: 'admin/penstock', authorize: (request) => request.user?.isAdmin === true });
   */
  static forRoot(options: DashboardOptions): DynamicModule {
    const { path, authorize } = checkDashboardOptions('DashboardModule.forRoot', options);
    return moduleWith(path, { useFactory: () => authorize });
  }

  /** The same, with an `authorize` that needs other providers. */
  static forRootAsync(options: DashboardAsyncOptions): DynamicModule {
    const where = 'DashboardModule.forRootAsync';
    const { path, imports, inject, useFactory } = checkAsyncOptions(where, options);
    const create = async (...injected: unknown[]): Promise<unknown> =>
      checkFactoryResult(where, await useFactory(...injected));
    return { ...moduleWith(path, { inject, useFactory: create }), imports: imports ?? [] };
  }
}

function moduleWith(path: string | undefined, authorize: Omit<FactoryProvider, 'provide'>): DynamicModule {
  return {
    module: DashboardModule,
    controllers: [controllerAt(path ?? DEFAULT_PATH)],
    providers: [{ provide: AUTHORIZE, ...authorize }, DashboardService],
  };
}
