import type { INestApplicationContext } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';
import { PenstockError } from '../../base/diagnostics/penstock-error.js';
import { invalidArgument, isRecord } from '../../base/options/check-options.js';
import type { Rule } from '../../requests/rules/rule.js';
import type { EnhancerSelector } from '../enhancers/enhancer-selector.js';
import { ENHANCER_SELECTOR } from '../tokens.js';
import { limitsOfRule } from './limit-description.js';
import { OperationFinder, type ServedPath } from './operation-finder.js';
import { withLimits, type Operation } from './limited-operation.js';

/**
 * Returns a copy of an OpenAPI document in which each limited route has its limits, its 429 response and the rate
 * limit headers. What the document says already is kept. Call it once the global prefix, the versioning and the
 * global guards are set.
 *
 * @example
 * SwaggerModule.setup('docs', app, describeRateLimits(app, SwaggerModule.createDocument(app, config)));
 */
export function describeRateLimits<Document extends Pick<OpenAPIObject, 'paths'>>(
  app: INestApplicationContext,
  document: Document,
): Document {
  if (typeof app?.get !== 'function') throw invalidArgument('describeRateLimits: the app', 'a Nest app', app);
  if (!isRecord(document) || !isRecord(document.paths)) {
    throw invalidArgument(
      'describeRateLimits: the document',
      'what SwaggerModule.createDocument returns',
      document,
    );
  }
  const selector = selectorOf(app);
  selector.routes.prepare();
  const finder = new OperationFinder(selector);

  const describe = (path: string, method: string, operation: Operation): Operation => {
    const served = finder.find(path, method, operation?.operationId);
    const rules = served && selector.covers(served.route) ? refusingRules(served) : [];
    return rules.length > 0 ? withLimits(operation, rules) : operation;
  };
  const paths = mapValues(document.paths, (item, path) =>
    isRecord(item)
      ? mapValues(item, (operation, method) => describe(path, method, operation as Operation))
      : item,
  );
  return { ...document, paths };
}

/** Nest ends the process when `app.get` finds nothing, so the provider is looked for by hand. */
function selectorOf(app: INestApplicationContext): EnhancerSelector {
  for (const { providers } of app.get(ModulesContainer).values()) {
    const selector = providers.get(ENHANCER_SELECTOR)?.instance;
    if (selector) return selector as EnhancerSelector;
  }
  const message =
    'describeRateLimits needs an app that imports RateLimitModule, and that was not made with "preview": true.';
  throw new PenstockError('PENSTOCK_NO_MODULE', message);
}

/** The rules that may refuse a call of this route at this path. */
function refusingRules({ route, path }: ServedPath): Rule[] {
  const { beforeGuards, afterGuards } = route.rules;
  return [...beforeGuards, ...afterGuards]
    .flatMap((rule) => [rule, ...rule.choices])
    .filter(({ settings }) => settings.enabled !== false && !settings.dryRun && !settings.skipPaths?.(path))
    .filter((rule) => limitsOfRule(rule).length > 0);
}

function mapValues<T>(record: Record<string, T>, map: (value: T, key: string) => unknown): object {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
