import { CHARGE, CHECK, REFUND, SCALED_SLACK, SET, SLACK, type LuaStrategy } from './strategy.js';

/** The Lua version of strategies/sliding-window-counter.ts. */
export const slidingWindowCounter: LuaStrategy = /* lua */ `
function(action, amount, spentAt, _, expiresAt, spent, since, previous)
  if expiresAt <= now then
    since, spent, previous = now, 0, 0
  elseif since + windowMs <= now then
    since, spent, previous = since + windowMs, 0, spent
  end
  if action == ${SET} then spent, previous = 0, 0 end

  local waitMs = 0
  if action <= ${CHECK} then
    -- The window that must fade until it fits the room: the one before, or this one if it is too full itself.
    local fading, room, from = previous, capacity - amount, since
    if spent > room + ${SLACK} then
      fading, from = spent, since + windowMs
      waitMs = from - now
    else
      room = room > spent and room - spent or 0
    end
    if amount > capacity then
      waitMs = INF
    elseif fading > room then
      local fadeMs = windowMs - floor((room * windowMs + ${SCALED_SLACK}) / fading)
      if fadeMs > 0 then waitMs = max(0, from + fadeMs - now) end
    end
  end

  if (action < ${CHECK} and waitMs == 0) or action == ${CHARGE} or action == ${SET} then
    if amount > 0 then spent, expiresAt = spent + amount, since + 2 * windowMs end
  elseif action == ${REFUND} then
    if not spentAt or spentAt >= since then
      local taken = min(amount, spent)
      spent, amount = spent - taken, amount - taken
    end
    if not spentAt or (spentAt < since and spentAt >= since - windowMs) then
      previous = max(0, previous - amount)
    end
  end

  local overlapMs = now > since and windowMs - (now - since) or windowMs
  local remaining = ((capacity - spent) * windowMs - previous * overlapMs + ${SCALED_SLACK}) / windowMs
  local resetMs = 0
  if spent > ${SLACK} then
    resetMs = since + 2 * windowMs - now
  elseif previous > ${SLACK} then
    resetMs = since + windowMs - now
  end
  return waitMs, remaining, resetMs, expiresAt, spent, since, previous
end`;
