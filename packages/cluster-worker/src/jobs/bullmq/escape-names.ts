/** A job's key stands beside its queue's own keys, so an id must not be one of their names. */
const QUEUE_KEYS = new Set(
  `active completed de delayed events failed id limiter marker meta metrics paused pc prioritized priority repeat
  stalled stalled-check wait waiting-children`.split(/\s+/),
);

/** A name or id as BullMQ accepts it. Most stay as they are, so a plain `Queue` finds them. */
export function escapeName(name: string): string {
  return name.replace(/[%:{}]/g, escapeCharacter);
}

/** BullMQ keeps whole numbers for the ids that it gives itself, and reads whatever equals 0 as a marker. */
export function escapeId(id: string): string {
  const isTaken = !Number.isNaN(Number(id)) || QUEUE_KEYS.has(id);
  return isTaken && id.charCodeAt(0) < 128
    ? escapeCharacter(id[0]) + escapeName(id.slice(1))
    : escapeName(id);
}

/** An id that a plain `Queue` gave is returned as it is. */
export function unescapeId(stored: string): string {
  if (!stored.includes('%')) return stored;
  const id = stored.replace(/%([2-7][0-9A-F])/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return escapeId(id) === stored ? id : stored;
}

/** What a job that is listed with this id may be stored as: escaped, or as a plain `Queue` gave it. */
export function storedIdsOf(id: string): string[] {
  const escaped = escapeId(id);
  return escaped !== id && unescapeId(id) === id ? [escaped, id] : [escaped];
}

function escapeCharacter(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}
