import * as checks from '../../base/options/checks.js';

/** Under overload, `'low'` calls are refused first, then `'normal'` ones. `'critical'` calls never are. */
export type PriorityLevel = 'low' | 'normal' | 'critical';

/** The highest priority that has to be refused now. */
export type ShedLevel = 'none' | 'low' | 'normal';

export const checkPriority = checks.oneOf('low', 'normal', 'critical');
