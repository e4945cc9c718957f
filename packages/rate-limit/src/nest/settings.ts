import { Logger } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { messageOf, withCode, withoutCode } from '../base/diagnostics/penstock-error.js';
import { checkOptions } from '../base/options/check-options.js';
import * as checks from '../base/options/checks.js';
import { checkConfiguredOnce } from '../base/options/module-options.js';
import { withEnvironment, type Environment } from '../requests/options/environment-variables.js';
import { requestLimiterAliases } from '../requests/options/option-aliases.js';
import { requestLimiterSchema } from '../requests/options/option-schemas.js';
import { checkOverload, type OverloadSettings } from '../requests/overload/overload-options.js';
import { chooseStore } from '../stores/choose-store.js';
import { checkStore, type Store } from '../stores/store.js';
import { ENHANCER_SELECTOR, RATE_LIMIT_OPTIONS, RATE_LIMIT_STORE } from './tokens.js';

export const WHERE = 'RateLimitModule';
export const logger = new Logger('RateLimit');

const moduleSchema = { ...requestLimiterSchema, globalGuard: checks.boolean, overload: checkOverload };

type ChosenStore = ReturnType<typeof chooseStore>;
type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** The module's checked options, and the store that they ask for. */
export class ModuleSettings {
  readonly environment: Environment;
  readonly globalGuard: boolean;
  readonly overload: OverloadSettings | undefined;
  #chosen: ChosenStore | undefined;

  constructor(
    private readonly given: unknown,
    private readonly modules: ModulesContainer,
  ) {
    checkConfiguredOnce(WHERE, this.#otherModules(), RATE_LIMIT_OPTIONS);
    const {
      globalGuard = true,
      overload,
      ...explicit
    } = checkOptions(WHERE, given, moduleSchema, requestLimiterAliases);
    this.globalGuard = globalGuard;
    this.overload = overload;
    this.environment = withEnvironment(explicit, process.env, logger);
  }

  /** Made on demand, so that a test that overrides `RATE_LIMIT_STORE` opens no connection. */
  chooseStore(): ChosenStore {
    return (this.#chosen ??= chooseStore(this.environment.options, logger, this.environment.keyPrefix));
  }

  /** The store to count in, given what `RATE_LIMIT_STORE` injects. An override stays its owner's to close. */
  storeFor(injected: unknown): ChosenStore {
    if (this.#chosen) return this.#chosen;
    try {
      return { store: checkStore(injected, { where: WHERE, name: 'RATE_LIMIT_STORE' }), owned: false };
    } catch (error) {
      const problem = `${withoutCode(messageOf(error))} Limits use the store of the options instead.`;
      logger.warn(withCode('PENSTOCK_IGNORED_PROVIDER', problem));
      return this.chooseStore();
    }
  }

  /** Nest doesn't let one module replace a provider of another. Call it once all providers are made. */
  warnOfIgnoredProviders(stores: readonly Store[]): void {
    const tokens = [
      { name: 'RATE_LIMIT_STORE', symbol: RATE_LIMIT_STORE, inUse: stores, fix: 'as the "store" option of' },
      { name: 'RATE_LIMIT_OPTIONS', symbol: RATE_LIMIT_OPTIONS, inUse: [this.given], fix: 'to' },
    ];
    for (const { providers, metatype } of this.#otherModules()) {
      for (const { name, symbol, inUse, fix } of tokens) {
        // nestjs-cluster-throttle's tokens are these names as text.
        const provider = providers.get(symbol) ?? providers.get(name);
        if (!provider || (inUse as unknown[]).includes(provider.instance)) continue;
        // An override by a factory gives each module that has the token an instance of its own.
        if (providers.has(symbol) && metatype.name === WHERE) continue;
        const problem = `${metatype.name} provides ${name}, which ${WHERE} doesn't use.`;
        const advice = `Pass it ${fix} forRoot or forRootAsync. In a test, use overrideProvider(${name}).`;
        logger.warn(withCode('PENSTOCK_IGNORED_PROVIDER', `${problem} ${advice}`));
      }
    }
  }

  #otherModules(): NestModule[] {
    return [...this.modules.values()].filter(({ providers }) => !providers.has(ENHANCER_SELECTOR));
  }
}
