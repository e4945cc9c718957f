export * from './core.js';
export { RateLimit, SkipRateLimit } from './nest/decorators/rate-limit.decorator.js';
export { Priority } from './nest/decorators/priority.decorator.js';
export { RateLimitException } from './nest/rate-limit.exception.js';
export { RateLimitGuard } from './nest/enhancers/rate-limit.guard.js';
export { RateLimitInterceptor } from './nest/enhancers/rate-limit.interceptor.js';
export { RateLimitModule } from './nest/rate-limit.module.js';
export type {
  RateLimitAsyncOptions,
  RateLimitModuleOptions,
  RateLimitOptions,
  RateLimitOptionsFactory,
} from './nest/rate-limit.options.js';
export { RateLimitService, type RateLimitRequest, type RateLimitStats } from './nest/rate-limit.service.js';
export { RATE_LIMIT_OPTIONS, RATE_LIMIT_STORE } from './nest/tokens.js';
export type {
  GeoBlockedEvent,
  OverloadedEvent,
  RateLimitEvent,
  RecoveredEvent,
  RefusedEvent,
  StoreEvent,
} from './requests/events/event-types.js';
export type {
  GeoLocationOptions,
  GeoLocationProvider,
  GeoLocationResult,
} from './requests/geo/geo-options.js';
export type {
  HeaderStyle,
  NamedLimiterOptions,
  QueueOptions,
  RuleLimitEntry,
} from './requests/options/request-options.js';
export type { OverloadStats } from './requests/overload/overload-stats.js';
export type { OverloadOptions } from './requests/overload/overload-options.js';
export type { PriorityLevel } from './requests/overload/priority.js';
