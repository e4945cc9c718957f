export { PenstockHealthIndicator, type HealthCheckOptions } from './integrations/penstock.health.js';
