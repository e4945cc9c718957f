import type { DeliveryId, Ref, ToBroker } from './protocol.js';

/** V8 copies a substring of up to this length. A longer one would keep the whole message alive. */
const MAX_RESULT_LENGTH = 12;

/**
 * Makes one `completed` message of the ends of jobs with a short result, such as `null` or an id. The primary then
 * parses one string for all of them. Parsed one by one, each short string would enter V8's string table.
 */
export function mergeEnds(earlier: ToBroker, later: ToBroker): ToBroker | undefined {
  if (!hasShortResult(later) || earlier[1] !== later[1]) return undefined;
  const [, consumer, deliveryId, result] = later;
  if (hasShortResult(earlier))
    return ['completed', consumer, [earlier[2], deliveryId], `${earlier[3]}\n${result}`];
  if (earlier[0] !== 'completed') return undefined;
  earlier[2].push(deliveryId);
  earlier[3] += `\n${result}`;
  return earlier;
}

function hasShortResult(message: ToBroker): message is ['end', Ref, DeliveryId, string] {
  return message[0] === 'end' && typeof message[3] === 'string' && message[3].length <= MAX_RESULT_LENGTH;
}
