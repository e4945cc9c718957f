import type { Limit } from '../../../strategies/policy.js';
import { answersFor, hasLog } from './answers.js';
import { prelude } from './prelude.js';

/** Stands in the reply in place of a record's version: the call was not run, and must come with its keys declared. */
export const SKIPPED = -2;

/**
 * The script for limits of this shape. Their amounts come in `ARGV[1]`, before the calls, since Redis keeps every
 * script for good. The keys are, for each call, the key's record, and then for each limit its group's record if it
 * is shared and its log if it has one. redis-counters.ts writes all this and reads the reply.
 */
export function countersScript(limits: readonly Limit[]): string {
  const keysPerCall = 1 + limits.filter(({ shared }) => shared).length + limits.filter(hasLog).length;
  const { setUp, takesValue, shortcut, prepare } = answersFor(limits);
  return /* lua */ `${prelude}
-- Keys of several slots can't be declared, and follow the calls.
local keys, firstKey, tryCall = KEYS, 1, redis.pcall
if #keys == 0 then keys, firstKey = ARGV, 2 end

${setUp}

local reply, count, action, amount, spentAt = { pack('<d', now), '' }, 1
for position = firstKey, #keys, ${keysPerCall} do
  -- The last call that is written stands for all the rest.
  if start <= #calls then
    action, amount, spentAt, start = unpackFrom('<Bdd', calls, start)
    if spentAt ~= spentAt then spentAt = nil end -- NaN stands for none.
  end
  local key, verdict = keys[position]
  local value = ${takesValue ? "tryCall('GET', key)" : 'nil'}
  if firstKey > 1 and type(${trySlot(keysPerCall, takesValue)}) == 'table' then
    verdict = pack('<Bddd', 0, ${SKIPPED}, 0, 0)
  else
    ${shortcut}
  end
  if not verdict then
    ${prepare}
    verdict = pack('<Bddd', answer(position, action, amount, spentAt, value))
  end
  count = count + 1
  reply[count] = verdict
end
return table.concat(reply)
`;
}

/**
 * Lua that gives an error, which is a table, if the call's keys may be on another node. Redis refuses a key of another
 * node's slot, and a missing key of a slot that is leaving. Several keys may have left in part, so their slot is tried
 * with a name that no key has.
 */
function trySlot(keysPerCall: number, takesValue: boolean): string {
  if (keysPerCall > 1) return "tryCall('GET', key .. '?')";
  return takesValue ? 'value' : "tryCall('GET', key)";
}
