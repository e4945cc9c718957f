export const HIDDEN = '[hidden]';

const ASSIGNED = /\\?["']?\s?(?:=>|[=:])\s?/.source;
const WORD =
  /(?:api|access|private|secret)[-_ ]?key|token|secret|passw(?:or)?d|authorization|cookie|credential/;
const NAME = `(?:${WORD.source})s?${ASSIGNED}`;
/** The group is the secret: `"token": "…"`, `?api_key=…`, `tokens: […]`, `Cookie: …`, `Bearer …`, `https://user:…@`. */
const SECRETS_IN_TEXT = [
  ...['"', "'", '`'].map((quote) => String.raw`${NAME}${quote}((?:\\.|[^\\${quote}\n])+)`),
  String.raw`${NAME}\\?["'\x60]?([^\s&"'\x60,;@\\]+(?:["'@\\]+[^\s&"',;@\\:)}\]]+)*)`,
  String.raw`${NAME}(\{[^}]*\}?|\[[^\]]*\]?)`,
  String.raw`(?:authorization|cookie): ([^\s"'\x60\\{[][^\n]*)`,
  String.raw`\bBearer ([^\s&"',;@\\]+)`,
  String.raw`://[^\s:/@]{0,100}:([^\s/]{1,200})@`,
].map((source) => new RegExp(source, 'dgi'));

/** A known secret is found by this much of its start, so it is also found where the text cuts it short. */
const START_LENGTH = 48;
/** Text is searched this far beyond where it is cut, so that a secret which the cut splits is still known as one. */
export const SEARCHED_BEYOND = 1000;
/** A shorter secret turns up inside words by chance, so it is hidden only where it stands alone. */
const SHORTEST_INSIDE_WORD = 6;
const MAX_DECODINGS = 4;

/** A text with some of its escapes undone. `origins` has each character's place in the first text, and then its end. */
interface Reading {
  readonly text: string;
  readonly origins: readonly number[];
}

const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPES: [pattern: RegExp, decode: (escape: string) => string][] = [
  // JSON's and `inspect`'s. The second also breaks a long string after each line.
  [/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|["'`] \+\n *["'`]/g, decodeBackslash],
  // One character of UTF-8 in a URL.
  [
    /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi,
    (escape) => Buffer.from(escape.replaceAll('%', ''), 'hex').toString(),
  ],
];

/** The first `maxLength` characters, without the `known` secrets and what looks like one, however they are escaped. */
export function hideSecrets(whole: string, known: Iterable<string>, maxLength: number): string {
  const text = whole.slice(0, maxLength + SEARCHED_BEYOND);
  const isSecret = new Uint8Array(text.length);
  for (const { text: decoded, origins } of readingsOf(text)) {
    for (const [start, end] of findSecrets(decoded, known)) isSecret.fill(1, origins[start], origins[end]);
  }
  let shown = '';
  for (let index = 0; index < Math.min(text.length, maxLength); index++) {
    if (!isSecret[index]) shown += text[index];
    else if (!isSecret[index - 1]) shown += HIDDEN;
  }
  return Math.max(whole.length, shown.length) > maxLength ? `${shown.slice(0, maxLength)}…` : shown;
}

function* findSecrets(text: string, known: Iterable<string>): Generator<[start: number, end: number]> {
  for (const pattern of SECRETS_IN_TEXT) {
    for (const { indices } of text.matchAll(pattern)) if (indices?.[1]) yield indices[1];
  }
  // A form spells a space as a plus.
  const spaced = text.replaceAll('+', ' ');
  for (const secret of known) {
    const start = secret.slice(0, START_LENGTH).replaceAll('+', ' ');
    for (let at = spaced.indexOf(start); at !== -1; at = spaced.indexOf(start, at + start.length)) {
      const end = Math.min(at + secret.length, text.length);
      const isInsideWord = /[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(end));
      if (secret.length >= SHORTEST_INSIDE_WORD || !isInsideWord) yield [at, end];
    }
  }
}

/** The text itself, and what it says with escapes undone in every order. */
function readingsOf(text: string): Iterable<Reading> {
  let latest: Reading[] = [{ text, origins: Array.from({ length: text.length + 1 }, (_, index) => index) }];
  const readings = new Map([[text, latest[0]]]);
  for (let depth = 0; depth < MAX_DECODINGS; depth++) {
    latest = latest
      .flatMap((reading) => ESCAPES.map(([pattern, decode]) => decoded(reading, pattern, decode)))
      .filter((reading) => !readings.has(reading.text) && readings.set(reading.text, reading));
  }
  return readings.values();
}

function decoded(reading: Reading, pattern: RegExp, decode: (escape: string) => string): Reading {
  const origins: number[] = [];
  let copied = 0;
  const text = reading.text.replace(pattern, (escape: string, at: number) => {
    const plain = decode(escape);
    origins.push(...reading.origins.slice(copied, at), ...Array(plain.length).fill(reading.origins[at]));
    copied = at + escape.length;
    return plain;
  });
  return copied === 0 ? reading : { text, origins: origins.concat(reading.origins.slice(copied)) };
}

function decodeBackslash(escape: string): string {
  if (escape[0] !== '\\') return '';
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return CONTROLS[escape[1]] ?? escape[1];
}
