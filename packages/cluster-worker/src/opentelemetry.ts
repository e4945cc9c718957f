export { tracing } from './integrations/tracing.js';
