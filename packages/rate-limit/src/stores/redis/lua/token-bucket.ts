import { CHARGE, CHECK, CONSUME, REFUND, SCALED_SLACK, SET, type LuaStrategy } from './strategy.js';

/** The Lua version of strategies/token-bucket.ts. `newLack` is set where that calls `#setLack`. */
export const tokenBucket: LuaStrategy = /* lua */ `
function(action, amount, spentAt, _, expiresAt, spent, since)
  local isNew = expiresAt <= now
  if isNew then spent, since = (capacity - initialTokens) * windowMs, now end
  local lack, aheadMs = spent, since > now and since - now or 0
  if spent > 0 and now > since then
    lack = spent - (now - since) * rate
    if lack < 0 then lack = 0 end
  end
  local refused = action <= ${CHECK} and lack - (capacity - amount) * windowMs > ${SCALED_SLACK}

  local newLack
  if refused then
    local deepest = (capacity - minTokens) * windowMs
    if action == ${CONSUME} and minTokens < 0 and amount > 0 and lack < deepest then
      newLack = min(deepest, lack + amount * windowMs)
    elseif isNew and action ~= ${CHECK} then
      newLack = lack
    end
  elseif action < ${CHECK} or action == ${CHARGE} then
    if amount > 0 or isNew then newLack = lack + amount * windowMs end
  elseif action == ${SET} then
    newLack = amount * windowMs
  elseif action == ${REFUND} and not isNew and lack > 0 and (spentAt or now) + windowMs > now then
    newLack = max(0, lack - amount * windowMs)
  end

  lack = newLack or lack
  local resetMs = lack > ${SCALED_SLACK} and ceil((lack - ${SCALED_SLACK}) / rate) + aheadMs or 0
  if newLack then
    spent, since = lack, now + aheadMs
    expiresAt = now + resetMs + (initialTokens == capacity and 0 or windowMs)
  end

  local waitMs = 0
  if refused then
    local excess = lack - (capacity - amount) * windowMs
    waitMs = amount > capacity and INF or ceil((excess - ${SCALED_SLACK}) / rate) + aheadMs
    if amount <= initialTokens then waitMs = min(waitMs, expiresAt - now) end
  end
  return waitMs, (capacity * windowMs - lack + ${SCALED_SLACK}) / windowMs, resetMs, expiresAt, spent, since, 0
end`;
