import { CHARGE, CHECK, REFUND, SET, SLACK, type LuaStrategy } from './strategy.js';

/** `end` is when a window that opens now ends. `isCurrent` is whether a refund is for the window that is open. */
const windowWith = (end: string, isCurrent: string): LuaStrategy => /* lua */ `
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
    if expiresAt <= now and amount > 0 then expiresAt = ${end} end
    spent = spent + amount
  elseif action == ${REFUND} and ${isCurrent} then
    spent = max(0, spent - amount)
  end

  local resetMs = spent > ${SLACK} and expiresAt - now or 0
  return waitMs, capacity - spent + ${SLACK}, resetMs, expiresAt, spent, 0, 0
end`;

/** The Lua version of strategies/fixed-window.ts. */
export const fixedWindow = windowWith('now + windowMs', '(spentAt or now) + windowMs >= expiresAt');

/** The Lua version of strategies/calendar-window.ts. It comes after `readPeriod`. */
export const calendarWindow = windowWith('periodEnd', '(spentAt or now) >= periodStart');

/** Finds the current period among the three that limit-settings.ts wrote, or ends the script with the time. */
export const readPeriod = /* lua */ `
local earliest, periodStart, periodEnd, latest, afterPeriods = unpackFrom('<dddd', calls, start)
start = afterPeriods
if now < earliest or now >= latest then return pack('<d', now) end
if now < periodStart then
  periodStart, periodEnd = earliest, periodStart
elseif now >= periodEnd then
  periodStart, periodEnd = periodEnd, latest
end`;
