const MAX_LENGTH = 80;

/**
 * A value as it appears in a message: short, on one line, and without secrets. Objects are named, never
 * listed, and a URL loses its credentials and its query.
 */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    const text = value
      .slice(0, 4096)
      .replace(/(\/\/|^(?=[^/@]*:(?!\/\/))).*@/s, '$1***@')
      .replace(/(\/\/.*?\?).*/s, '$1***');
    return JSON.stringify(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
  }
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'bigint' ? `${value}n` : String(value);
}
