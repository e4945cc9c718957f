import { withMethods } from '../../base/options/checks.js';
import { limitFamilies, watchLimits, type MeasuredLimits } from './limit-meters.js';
import { checkRegistry, aggregatorFor, registerTotals, type MetricsRegistry } from './registry.js';

const where = 'registerRateLimitMetrics';
const checkService = withMethods<MeasuredLimits>("the app's RateLimitService", 'stats');

/**
 * Adds decisions by budget, and the stores' latency, errors and state, to a prom-client registry. Under
 * `runCluster`, call it in every worker that limits: a scrape of any of them then gives the cluster's totals.
 *
 * @returns the function that stops counting this service. What it has counted stays in the totals.
 *
 * @example
 * registerRateLimitMetrics(register, app.get(RateLimitService));
 */
export function registerRateLimitMetrics(registry: MetricsRegistry, service: MeasuredLimits): () => void {
  checkRegistry(registry, { where, name: 'registry' });
  checkService(service, { where, name: 'service' });
  registerTotals(registry, Object.values(limitFamilies));
  return watchLimits(aggregatorFor(registry), service);
}
