const TOKEN = /\\.|\/:\w+\?|:\w+(?:\([^)]*\))?|\(\.\*\)|\*\w*|[^\w/]/g;

/**
 * Matches what a route's path or host does in Express 4 and 5 and in Fastify: parameters, wildcards and optional
 * parts. A parameter's own regular expression counts too.
 */
export function patternOf(path: string): RegExp {
  const source = path.replace(TOKEN, (token, at: number) => {
    if (token === '{') return '(?:';
    if (token === '}') return ')?';
    if (token.startsWith('/:')) return '(?:/[^/]+)?';
    if (token.startsWith('*') || token === '(.*)') return '.*';
    if (!/^:\w/.test(token)) return token.startsWith('\\') ? token : `\\${token}`;

    const own = /\(\^?(.*?)\$?\)/.exec(token)?.[1];
    if (own) return `(?:${own})`;
    // In ":from-:to" the first stops at the dash. Trying every split would take long on a long path.
    const separator = /^[-.](?=:)/.exec(path.slice(at + token.length))?.[0] ?? '';
    return `[^/${separator}]+`;
  });
  try {
    return new RegExp(`^${source}/?$`, 'i');
  } catch {
    return /(?!)/; // The router knows a syntax that we don't, so this path matches nothing.
  }
}

/** Sorts paths as Fastify prefers them: in each segment, text before a parameter before a wildcard. */
export function specificityOf(path: string): string {
  return path
    .split('/')
    .map((segment) => (segment.includes('*') ? 2 : segment.includes(':') ? 1 : 0))
    .join('');
}
