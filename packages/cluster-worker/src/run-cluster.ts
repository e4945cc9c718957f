import { serveStore } from '@penstock/rate-limit/core';
import { PenstockError } from '@penstock/rate-limit/internal-base';
import cluster from 'node:cluster';
import { JobServer } from './jobs/embedded/broker/job-server.js';
import type { ClusterTiming } from './messaging/transport/extension.js';
import { providePrimaryConnection } from './messaging/transport/current-connection.js';
import { PrimaryAggregator } from './metrics/primary-aggregator.js';
import { connectReporter, withReporter } from './metrics/connect-reporter.js';
import type { ClusterOptions } from './supervisor/options/cluster-options.js';
import type { Cluster } from './supervisor/cluster-api.js';
import { GatewayHub } from './supervisor/gateways/gateway-hub.js';
import { forkingLauncher } from './supervisor/processes/launcher.js';
import { ignoreOutputErrors } from './supervisor/processes/output.js';
import { runPrimary } from './supervisor/run-primary.js';
import { restartWaitMs, toSettings, type ClusterSettings } from './supervisor/options/cluster-settings.js';
import { Supervisor } from './supervisor/supervisor.js';
import { checkVersions } from './version.js';
import { isForkedWorker, runForkedWorker } from './worker/forked-worker.js';
import { InlineWorkers } from './worker/inline-workers.js';
import { watchServers } from './worker/http-drain/watch-servers.js';

const HAS_RUN = Symbol.for('penstock.cluster.has-run');

/**
 * Runs the app as a primary with workers. Call it once, from the entry file, which every worker runs too.
 * It takes over the process: SIGTERM and SIGINT drain and exit, and SIGHUP reloads.
 *
 * @returns the cluster in the primary, and `undefined` in a worker.
 */
export function runCluster(options: ClusterOptions): Cluster | undefined {
  checkVersions();
  const settings = toSettings(options);
  assertFirstCall();
  ignoreOutputErrors();
  watchServers();
  if (isForkedWorker()) return void runForkedWorker(withReporter(settings));
  // A worker of somebody else's cluster, such as pm2's, can't fork.
  return startPrimary({ ...settings, fork: settings.fork && cluster.isPrimary });
}

function startPrimary(settings: ClusterSettings): Cluster {
  const inline = settings.fork ? undefined : new InlineWorkers(settings);
  const timing: ClusterTiming = {
    restartWaitMs: restartWaitMs(settings),
    isStopping: () => supervisor.connection.draining.aborted,
  };
  const extensions = [
    new JobServer(settings.logger, timing),
    new PrimaryAggregator(),
    new GatewayHub(settings.logger),
  ];
  const supervisor = new Supervisor(settings, inline?.launch ?? forkingLauncher(), extensions);
  supervisor.connection.messenger.offerStore(settings.store);
  providePrimaryConnection(() => inline?.connection ?? supervisor.connection);
  connectReporter(supervisor.connection);
  const served = serveStore(settings.store);
  return runPrimary(supervisor, settings, () => served.close());
}

function assertFirstCall(): void {
  const shared = globalThis as { [HAS_RUN]?: true };
  if (shared[HAS_RUN]) {
    throw new PenstockError(
      'PENSTOCK_CLUSTER_RUNNING',
      'runCluster was called twice in one process. For several kinds of worker, give it "roles".',
    );
  }
  shared[HAS_RUN] = true;
}
