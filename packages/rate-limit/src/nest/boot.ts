import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { checkOptions } from '../options/check-options.js';
import * as checks from '../options/checks.js';
import { checkConfiguredOnce } from '../options/module-options.js';
import { Gate } from '../requests/gate.js';
import { isEnabled } from '../requests/rules/plan.js';
import { gateSchema, ruleAliases } from '../requests/rules/schema.js';
import { Gatekeeper } from './gatekeeper.js';
import { hostsIn } from './handlers.js';
import { Routes } from './routes.js';
import { RATE_LIMIT_OPTIONS } from './tokens.js';

const WHERE = 'RateLimitModule';
const moduleSchema = { ...gateSchema, globalGuard: checks.boolean };
export const logger = new Logger('RateLimit');

/** Checks the options, finds the routes, tries the store, and installs the automatic guard. */
export async function boot(
  given: unknown,
  modules: ModulesContainer,
  config: ApplicationConfig,
): Promise<Gatekeeper> {
  checkConfiguredOnce(WHERE, modules.values(), RATE_LIMIT_OPTIONS);
  const { globalGuard = true, ...options } = checkOptions(WHERE, given, moduleSchema, ruleAliases);
  const gate = new Gate(options, { where: WHERE, name: () => '(module)' }, logger);
  try {
    const gatekeeper = new Gatekeeper(gate, new Routes(gate, hostsIn(modules)), config, globalGuard);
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
