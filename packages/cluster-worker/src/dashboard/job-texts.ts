import { HIDDEN, hideSecrets, SEARCHED_BEYOND } from './hide-secrets.js';

const SECRET_NAME = /(api|access|private)[-_ ]?key|token|secret|passw(or)?d|authorization|cookie|credential/i;
/** Anything shorter turns up in a message by chance. */
const SHORTEST = { text: 3, part: 6, number: 6 };
const MAX_PARTS = 100;
/** Searching for more would take too long, so the job's texts are then not shown at all. */
const MAX_SECRETS = 2000;
const TOO_MANY_SECRETS = "Not shown: the job's data has too many secrets to hide.";

/** Makes the texts of one job fit for the page: short, and without what looks like a secret. */
export class JobTexts {
  readonly #secrets: Set<string>;

  /** The secrets in `values` are hidden in every text, since an error or a log line may repeat them. */
  constructor(values: unknown) {
    this.#secrets = secretsIn(values);
  }

  text(text: string, maxLength: number): string {
    return this.#secrets.size > MAX_SECRETS ? TOO_MANY_SECRETS : hideSecrets(text, this.#secrets, maxLength);
  }

  /** As indented JSON. */
  json(value: unknown, maxLength: number): string {
    return this.text(printStart(value ?? null, maxLength + SEARCHED_BEYOND), maxLength);
  }

  /** As JSON on one line. */
  line(value: unknown, maxLength: number): string {
    return this.json(value, maxLength).replaceAll(/\n */g, ' ');
  }
}

/** The values under secret names. A loop, since data may be nested very deep. */
function secretsIn(data: unknown): Set<string> {
  const secrets = new Set<string>();
  const open = [data];
  const hidden: unknown[] = [];
  while (open.length > 0) {
    const value = open.pop();
    if (Array.isArray(value)) for (const item of value) open.push(item);
    else if (isObject(value))
      for (const key in value) (SECRET_NAME.test(key) ? hidden : open).push(value[key]);
  }
  while (hidden.length > 0 && secrets.size <= MAX_SECRETS) {
    const value = hidden.pop();
    if (isObject(value)) for (const item of Object.values(value)) hidden.push(item);
    else for (const secret of secretsOf(value)) secrets.add(secret);
  }
  return secrets;
}

function secretsOf(value: unknown): string[] {
  if (typeof value === 'number') return [String(value)].filter(({ length }) => length >= SHORTEST.number);
  if (typeof value !== 'string' || value.length < SHORTEST.text) return [];
  // In "Bearer …" or "session=…" the secret is only a part.
  return [
    value,
    ...value
      .split(/[\s;=]+/, MAX_PARTS)
      .slice(1)
      .filter(({ length }) => length >= SHORTEST.part),
  ];
}

/** The start of the data as indented JSON. It stops once it has enough, which also bounds how deep it goes. */
function printStart(data: unknown, length: number): string {
  let text = '';
  const quote = (value: string): string => JSON.stringify(value.slice(0, length));
  const print = (value: unknown, indent: string): void => {
    if (!isObject(value))
      return void (text += typeof value === 'string' ? quote(value) : JSON.stringify(value));
    const isList = Array.isArray(value);
    let separator = '';
    text += isList ? '[' : '{';
    for (const key of isList ? value.keys() : Object.keys(value)) {
      if (text.length > length) return;
      text += `${separator}\n${indent}  ${typeof key === 'string' ? `${quote(key)}: ` : ''}`;
      print(SECRET_NAME.test(String(key)) ? HIDDEN : value[key], `${indent}  `);
      separator = ',';
    }
    text += (separator && `\n${indent}`) + (isList ? ']' : '}');
  };
  print(data, '');
  return text;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
