export {
  rateLimit,
  type RateLimitMiddleware,
  type RateLimitMiddlewareOptions,
} from './adapters/middleware.js';
export type { OverloadOptions } from './requests/overload/overload-options.js';
export type { PriorityLevel } from './requests/overload/priority.js';
