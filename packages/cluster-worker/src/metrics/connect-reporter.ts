import { clusterAggregator, provideClusterAggregator } from '@penstock/rate-limit/internal-metrics';
import { primaryConnection } from '../messaging/transport/current-connection.js';
import type { PrimaryConnection } from '../messaging/transport/primary-connection.js';
import { IpcTransport } from '../messaging/transport/ipc-transport.js';
import type { StartWorker } from '../supervisor/options/cluster-options.js';
import type { ClusterSettings } from '../supervisor/options/cluster-settings.js';
import { PrimaryAggregator } from './primary-aggregator.js';
import { METRICS } from './protocol.js';
import { MetricsReporter } from './metrics-reporter.js';

/** Adds this process's metrics to the cluster's totals, those of @penstock/rate-limit too. */
export function connectReporter(connection: PrimaryConnection): MetricsReporter {
  const reporter = new MetricsReporter(connection.channel(METRICS));
  provideClusterAggregator(reporter);
  return reporter;
}

/** Wraps each `start` to connect the reporter first: a forked worker has no connection before then. */
export function withReporter(settings: ClusterSettings): ClusterSettings {
  const wrap = (start: StartWorker | undefined): StartWorker | undefined =>
    start &&
    ((worker) => {
      const reporter = connectReporter(primaryConnection() as PrimaryConnection);
      process.on('exit', () => reporter.close());
      return start(worker);
    });
  const roles = [...settings.roles].map(
    ([name, role]) => [name, { ...role, start: wrap(role.start) }] as const,
  );
  return { ...settings, start: wrap(settings.start), roles: new Map(roles) };
}

/** The cluster's reporter. Without `runCluster` it is one with an aggregator of its own, which `close` stops. */
export function openReporter(): { reporter: MetricsReporter; close(): void } {
  const ofCluster = clusterAggregator() as MetricsReporter | undefined;
  if (ofCluster) return { reporter: ofCluster, close() {} };

  const [near, far] = IpcTransport.pair();
  const aggregator = new PrimaryAggregator();
  aggregator.attach(far.channel(METRICS));
  const reporter = new MetricsReporter(near.channel(METRICS));
  return {
    reporter,
    close() {
      near.close();
      far.close();
      aggregator.stop();
      reporter.close();
    },
  };
}
