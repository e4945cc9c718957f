import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { Gate } from '../requests/gate.js';
import { isEnabled } from '../requests/rules/plan.js';
import { Gatekeeper } from './gatekeeper.js';
import { hostsIn } from './handlers.js';
import { RouteFinder } from './route-finder.js';
import { Routes } from './routes.js';
import { logger, WHERE, type ModuleSettings } from './settings.js';

/** Finds the routes, tries the store, and installs the automatic guard. */
export async function boot(
  settings: ModuleSettings,
  store: unknown,
  modules: ModulesContainer,
  config: ApplicationConfig,
  adapterHost: HttpAdapterHost,
): Promise<Gatekeeper> {
  const origin = { where: WHERE, name: () => '(module)' };
  const gate = new Gate(settings.environment.options, settings.storeFor(store), origin, logger);
  try {
    const routes = new Routes(gate, hostsIn(modules));
    const finder = new RouteFinder(routes.discovered, config, adapterHost);
    const gatekeeper = new Gatekeeper(gate, routes, finder, config, settings.globalGuard);
    await gate.verify();
    // Nest adds each APP_GUARD only after all providers are made. So this one is first, and counts failed logins.
    config.addGlobalGuard({ canActivate: (context) => gatekeeper.guardByDefault(context, true) });
    logger.log(
      isEnabled(gate.planner.root) ? `Counting in the ${gate.store.name} store.` : 'Limits are turned off.',
    );
    return gatekeeper;
  } catch (error) {
    await gate.close();
    throw error;
  }
}
