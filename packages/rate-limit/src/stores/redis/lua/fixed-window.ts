import { CHARGE, CHECK, REFUND, SET, SLACK, type LuaStrategy } from './strategy.js';

/** The Lua version of strategies/fixed-window.ts. */
export const fixedWindow: LuaStrategy = /* lua */ `
function(action, amount, spentAt, _, expiresAt, spent)
  if expiresAt <= now or action == ${SET} then spent = 0 end

  local waitMs = 0
  if action <= ${CHECK} then
    if amount > capacity or capacity == 0 then
      waitMs = INF
    elseif spent + amount > capacity + ${SLACK} then
      waitMs = expiresAt - now
    end
  end

  if (action < ${CHECK} and waitMs == 0) or action == ${CHARGE} or action == ${SET} then
    if expiresAt <= now and amount > 0 then expiresAt = now + windowMs end
    spent = spent + amount
  elseif action == ${REFUND} and (spentAt or now) + windowMs >= expiresAt then
    spent = max(0, spent - amount)
  end

  local resetMs = spent > ${SLACK} and expiresAt - now or 0
  return waitMs, capacity - spent + ${SLACK}, resetMs, expiresAt, spent, 0, 0
end`;
