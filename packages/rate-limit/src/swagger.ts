export { describeRateLimits } from './nest/openapi/describe-rate-limits.js';
