import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { withCode } from '../base/diagnostics/penstock-error.js';
import { conflictingOptions } from '../base/options/check-options.js';
import type { EnhancerSelector } from './enhancers/enhancer-selector.js';
import type { Route } from './routes/routes.js';
import { logger } from './settings.js';

/** A `@RateLimit` where Nest runs no guard would otherwise do nothing, and nobody would know. */
export function checkDecoratorPlacement(selector: EnhancerSelector, modules: ModulesContainer): void {
  const routes = selector.routes.discovered;
  const decorated = routes.filter(({ isDecorated }) => isDecorated);
  for (const route of decorated.filter(({ kind }) => kind === 'field')) {
    checkFieldResolver(route, route.needsHandlerResult || selector.leavesToInterceptor(route), modules);
  }

  const hasHandlers = new Set<Type>(
    routes.filter(({ kind }) => kind !== 'other').map(({ appClass }) => appClass.type),
  );
  const unreached = decorated.filter(
    ({ kind, hasOwnLimits, appClass }) =>
      kind === 'other' && (hasOwnLimits || !hasHandlers.has(appClass.type)),
  );
  const places = unreached.map(({ hasOwnLimits, origin, appClass }) =>
    hasOwnLimits ? origin.where : `@RateLimit on ${appClass.type.name}`,
  );
  for (const where of new Set(places)) {
    const problem = `${where}: this is no route, resolver, gateway or message handler, so it is limited only if a library runs Nest's guards on it. In a service, use a Limiter.`;
    logger.warn(withCode('PENSTOCK_NOT_A_HANDLER', problem));
  }
}

function checkFieldResolver({ origin }: Route, needsInterceptors: boolean, modules: ModulesContainer): void {
  const needed = needsInterceptors ? ['guards', 'interceptors'] : ['guards'];
  const runsThem = [...modules.values()].some(({ providers }) => {
    const options = providers.get('GqlModuleOptions')?.instance as
      { fieldResolverEnhancers?: string[] } | undefined;
    return needed.every((kind) => options?.fieldResolverEnhancers?.includes(kind));
  });
  if (runsThem) return;
  const fix = `Add fieldResolverEnhancers: ${JSON.stringify(needed)} to GraphQLModule's options.`;
  throw conflictingOptions(
    origin.where,
    `Nest skips a field resolver's limits unless it is told otherwise. ${fix}`,
  );
}
