import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';
import {
  asyncSchema,
  checkOptions,
  checks,
  invalidOption,
  type Check,
} from '@penstock/rate-limit/internal-base';

export const DEFAULT_PATH = 'penstock';

/** The options of `DashboardModule.forRoot`. */
export interface DashboardOptions {
  /** Where the page is, below the app's global prefix. Default: `'penstock'`. */
  path?: string;
  /**
   * Asked for every request: the page, its data and its actions. Only `true` lets one in. `request` is Express's
   * or Fastify's, and the page repeats its own query string in each.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- The app knows which framework's request it is.
  authorize(request: any): boolean | Promise<boolean>;
}

/** The options of `DashboardModule.forRootAsync`. Nest needs the `path` before it makes any provider. */
export interface DashboardAsyncOptions
  extends Pick<DashboardOptions, 'path'>, Pick<ModuleMetadata, 'imports'> {
  inject?: FactoryProvider['inject'];
  useFactory: FactoryProvider<Pick<DashboardOptions, 'authorize'>>['useFactory'];
}

export type Authorize = (request: unknown) => unknown;

/** Without the characters that a router reads as a pattern. */
const checkPath: Check<string> = (value, place) => {
  if (typeof value === 'string' && /^\/?([\w~-][\w.~-]*(\/|$))*$/.test(value)) return value;
  throw invalidOption(place, value, 'a plain path, such as "/admin/penstock"');
};

const authorize = checks.func<Authorize>();

export function checkDashboardOptions(
  where: string,
  options: unknown,
): { path?: string; authorize: Authorize } {
  const checked = checkOptions(where, options, { path: checkPath, authorize });
  return { ...checked, authorize: required(where, checked.authorize) };
}

export function checkAsyncOptions(where: string, options: DashboardAsyncOptions): DashboardAsyncOptions {
  const { useFactory } = checkOptions(where, options, { ...asyncSchema, path: checkPath });
  asyncSchema.useFactory(useFactory, { where, name: 'useFactory' });
  return options;
}

export function checkFactoryResult(where: string, options: unknown): Authorize {
  return required(where, checkOptions(where, options, { authorize }).authorize);
}

function required(where: string, given: Authorize | undefined): Authorize {
  if (given) return given;
  throw invalidOption({ where, name: 'authorize' }, given, 'a function that says who may use the dashboard');
}
