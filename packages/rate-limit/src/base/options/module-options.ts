import { checkOptions, conflictingOptions } from './check-options.js';
import * as checks from './checks.js';

type Factory = (...injected: never[]) => unknown;
type Class = new (...args: never[]) => object;

/** Nest's `FactoryProvider`, without its types: `/core` must compile where Nest isn't installed. */
interface OptionsProvider {
  provide: symbol;
  inject: never[] | undefined;
  useFactory: Factory;
}

const token = (value: unknown): never => value as never;

/** What every `forRootAsync` takes. */
export const asyncSchema = {
  imports: checks.list(token),
  inject: checks.list(token),
  useFactory: checks.func<Factory>(),
};

const schema = { ...asyncSchema, useClass: checks.func<never>(), useExisting: token };

/**
 * The providers that give a module its options, from what its `forRootAsync` was given. `method` is the one that
 * `useClass` and `useExisting` have, and the options pass through `check`.
 */
export function optionProviders(
  where: string,
  given: unknown,
  target: { provide: symbol; method: string; check?: (options: unknown) => unknown },
): (OptionsProvider | Class)[] {
  const { provide, method, check = (options) => options } = target;
  const { inject, useFactory, useClass, useExisting } = checkOptions(where, given, schema);
  if ([useFactory, useClass, useExisting].filter(Boolean).length !== 1) {
    throw conflictingOptions(where, 'give exactly one of "useFactory", "useClass" and "useExisting".');
  }
  const source = useClass ?? useExisting;
  const create: Factory = useFactory ?? ((factory: Record<string, Factory>) => factory[method]());
  const provider = {
    provide,
    inject: source ? [source] : inject,
    useFactory: async (...injected: never[]) => check(await create(...injected)),
  };
  return useClass ? [useClass, provider] : [provider];
}

let configurations = 0;

/** Nest 10 merges modules that look alike, and would drop a second set of options without a word. */
export function distinguishingProvider(): { provide: string; useValue: true } {
  return { provide: `Penstock options ${++configurations}`, useValue: true };
}

/** Of two sets of options Nest would inject one, whichever it finds first. */
export function checkConfiguredOnce(
  where: string,
  modules: Iterable<{ providers: { has(token: symbol): boolean } }>,
  options: symbol,
): void {
  if ([...modules].filter(({ providers }) => providers.has(options)).length <= 1) return;
  throw conflictingOptions(
    where,
    "forRoot is imported twice, or a module of yours provides the options' token beside it. Keep one forRoot, in the root module, and pass it all the options: it is global.",
  );
}
