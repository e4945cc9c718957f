import { didYouMean, nearest } from '../diagnostics/did-you-mean.js';
import { PenstockError } from '../diagnostics/penstock-error.js';
import { show } from '../diagnostics/show-value.js';

/** Where a value was written: `{ where: '@RateLimit on Auth.login', name: 'limits[0].max' }`. */
export interface Place {
  readonly where: string;
  readonly name: string;
}

/** Returns the value in the form that the code works with, or throws an error that names the fix. */
export type Check<T> = (value: unknown, place: Place) => T;

export type Schema = Readonly<Record<string, Check<unknown>>>;

/** Options after their checks. One that wasn't given is absent. */
export type Checked<S extends Schema> = { -readonly [Name in keyof S]?: ReturnType<S[Name]> };

/** What other libraries call an option, and our name for it. */
export type Aliases = Readonly<Record<string, string>>;

/** Checks every option by its entry in `schema`, and refuses names that it doesn't have. */
export function checkOptions<S extends Schema>(
  where: string,
  options: unknown,
  schema: S,
  aliases?: Aliases,
): Checked<S> {
  return options === undefined ? {} : object(schema, aliases)(options, { where, name: '' });
}

/** Options nested in an option. */
export function object<S extends Schema>(schema: S, aliases: Aliases = {}): Check<Checked<S>> {
  return (options, place) => {
    if (!isRecord(options))
      throw invalidOption({ ...place, name: place.name || 'options' }, options, 'an object');
    const checked: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(schema, name))
        throw unknownOption(inside(place, name), name, Object.keys(schema), aliases);
      checked[name] = schema[name](value, inside(place, name));
    }
    return checked as Checked<S>;
  };
}

/** The error for a value that isn't allowed. `allowed` completes "it must be …". */
export function invalidOption(
  place: Place,
  value: unknown,
  allowed: string,
  suggestion?: string,
): PenstockError {
  return new PenstockError(
    'PENSTOCK_INVALID_OPTION',
    `${place.where}: "${place.name}" must be ${allowed}, but is ${show(value)}.${didYouMean(suggestion)}`,
  );
}

/** The error for options that are each fine but don't go together. */
export function conflictingOptions(where: string, explanation: string): PenstockError {
  return new PenstockError('PENSTOCK_CONFLICTING_OPTIONS', `${where}: ${explanation}`);
}

export function inside(place: Place, name: string): Place {
  return { where: place.where, name: place.name ? `${place.name}.${name}` : name };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function unknownOption(place: Place, name: string, known: string[], aliases: Aliases): PenstockError {
  const meant = [aliases[name], `${name}Ms`].find((candidate) => known.includes(candidate));
  // Another library's option name is not a typo, so don't suggest one with a similar spelling.
  const suggestion = meant ?? (Object.hasOwn(aliases, name) ? undefined : nearest(name, known));
  const advice = didYouMean(suggestion) || ` The options are ${known.join(', ')}.`;
  return new PenstockError(
    'PENSTOCK_UNKNOWN_OPTION',
    `${place.where}: unknown option ${show(place.name)}.${advice}`,
  );
}

/** `what` starts the error's sentence, and `allowed` completes "must be …". */
export function invalidArgument(what: string, allowed: string, value: unknown): PenstockError {
  return new PenstockError('PENSTOCK_INVALID_ARGUMENT', `${what} must be ${allowed}, but is ${show(value)}.`);
}
