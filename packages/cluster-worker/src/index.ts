export * from './core.js';
export { ClusterWorkerModule } from './nest/cluster-worker.module.js';
export type {
  ClusterWorkerAsyncOptions,
  ClusterWorkerOptions,
  ClusterWorkerOptionsFactory,
} from './nest/cluster-worker.options.js';
export { Job } from './nest/jobs/job.decorator.js';
export { OnJobFailed } from './nest/jobs/on-job-failed.decorator.js';
export { JobService } from './nest/jobs/job.service.js';
export type { Lock, LockOptions } from './coordination/locks.js';
export { ClusterService } from './nest/messages/cluster.service.js';
export { LeaderOnly } from './nest/leader/leader-only.decorator.js';
export { LeaderService } from './nest/leader/leader.service.js';
export { LockService } from './nest/lock.service.js';
export { OnMessage } from './nest/messages/on-message.decorator.js';
