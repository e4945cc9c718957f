import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { RequestLimiter } from '../requests/request-limiter.js';
import { isEnabled } from '../requests/rules/rule-inheritance.js';
import { AutomaticGuard } from './enhancers/automatic.guard.js';
import { EnhancerSelector } from './enhancers/enhancer-selector.js';
import { appClassesIn } from './routes/handler-metadata.js';
import { RouteFinder } from './routes/route-finder.js';
import { Routes } from './routes/routes.js';
import { logger, WHERE, type ModuleSettings } from './settings.js';

/** Finds the routes, tries the store, and installs the automatic guard. */
export async function boot(
  settings: ModuleSettings,
  store: unknown,
  modules: ModulesContainer,
  config: ApplicationConfig,
  adapterHost: HttpAdapterHost,
): Promise<EnhancerSelector> {
  const origin = { where: WHERE, name: () => '(module)' };
  const { options } = settings.environment;
  const requestLimiter = new RequestLimiter(
    options,
    settings.storeFor(store),
    origin,
    logger,
    settings.overload,
  );
  try {
    const routes = new Routes(requestLimiter, appClassesIn(modules));
    const finder = new RouteFinder(routes.discovered, config, adapterHost);
    const selector = new EnhancerSelector(requestLimiter, routes, finder, config, settings.globalGuard);
    await requestLimiter.verify();
    // Nest adds each APP_GUARD only after all providers are made. So this one is first, and counts failed logins.
    config.addGlobalGuard(new AutomaticGuard(selector));
    logger.log(
      isEnabled(requestLimiter.planner.root)
        ? `Counting in the ${requestLimiter.store.name} store.`
        : 'Limits are turned off.',
    );
    return selector;
  } catch (error) {
    await requestLimiter.close();
    throw error;
  }
}
