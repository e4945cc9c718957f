import { ACTIONS } from '../../../strategies/policy.js';

export { SCALED_SLACK, SLACK } from '../../../strategies/strategy.js';

/**
 * Redis runs a script from its first line each time, and in Lua each table and function is an allocation. So
 * constants are written into the script, and a strategy is one function over plain numbers:
 *
 *     function(action, amount, spentAt, log, expiresAt, spent, since, previous)
 *
 * It applies the action to the counter in its last four arguments, as if this limit were the only one, and
 * returns `waitMs` (0 unless the action asks), what remains (not yet rounded down), `resetMs` and the new
 * counter. For `set`, `amount` is what counts as spent. It sees the limit's amounts as variables.
 */
export type LuaStrategy = string;

/** The numbers of the actions. Those below `CHECK`, `consume` and `poll`, spend if there is room. */
export const CONSUME = ACTIONS.indexOf('consume');
export const CHECK = ACTIONS.indexOf('check');
export const CHARGE = ACTIONS.indexOf('charge');
export const REFUND = ACTIONS.indexOf('refund');
export const BLOCK = ACTIONS.indexOf('block');
export const SET = ACTIONS.indexOf('set');
export const RESET = ACTIONS.indexOf('reset');
