/**
 * The `for` of each element of a `Forwarded` header (RFC 7239), the nearest proxy's first. An element without exactly
 * one gives `''`. The header is read from its end: a client writes its start, and an open quote there would
 * otherwise swallow what the proxies appended.
 */
export function forwardedHops(header: string): string[] {
  return splitFromEnd(header, ',').map((element) => {
    const nodes = splitFromEnd(element, ';').filter((pair) => /^for=/i.test(pair));
    return nodes.length === 1 ? addressIn(nodes[0].slice('for='.length)) : '';
  });
}

/** The parts that aren't empty, last first. A separator within quotes is text. */
function splitFromEnd(text: string, separator: string): string[] {
  const parts: string[] = [];
  let end = text.length;
  let isQuoted = false;
  for (let i = end - 1; i >= 0; i--) {
    // An opening quote follows "=", so within quotes one that follows a backslash is escaped.
    if (text[i] === '"') isQuoted = !isQuoted || text[i - 1] === '\\';
    else if (text[i] === separator && !isQuoted) {
      parts.push(text.slice(i + 1, end));
      end = i;
    }
  }
  return [...parts, text.slice(0, end)].map((part) => part.trim()).filter(Boolean);
}

/** Without quotes, and without an obfuscated port such as `:_a1`. */
function addressIn(node: string): string {
  const isQuoted = node.startsWith('"') && node.endsWith('"');
  return (isQuoted ? node.slice(1, -1).replace(/\\(.)/g, '$1') : node).replace(/:_[\w.-]+$/, '');
}
