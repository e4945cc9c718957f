export { createJobs, type Jobs, type JobsOptions } from './jobs/create-jobs.js';
export { UnrecoverableError } from './jobs/job-errors.js';
export type { JobEvents } from './jobs/job-events.js';
export type { AddManyItem, AddOptions } from './jobs/add-options.js';
export type { JobHook } from './jobs/hooks.js';
export type { JobOptions, JobRateLimit, MaxConcurrentOptions, ProcessOptions } from './jobs/job-options.js';
export { RetryLaterError } from './jobs/retry-later-error.js';
export type { ScheduleInfo, ScheduleOptions } from './jobs/schedules/schedule-options.js';
export {
  defineJob,
  type JobContext,
  type JobCounts,
  type JobDefinition,
  type JobError,
  type JobEvent,
  type JobHandle,
  type JobHandler,
  type JobInfo,
  type JobName,
  type JobState,
} from './jobs/job.js';
export type { MapOptions, MapProgress, MapResult } from './jobs/map.js';
export type { Address, Sender, WorkerInfo, WorkerState } from './messaging/address.js';
export type {
  BroadcastOptions,
  ClusterClient,
  Collected,
  CollectOptions,
  RequestOptions,
  SpawnOptions,
} from './messaging/cluster-client.js';
export type { MessageHandler } from './messaging/inbox.js';
export { runCluster } from './run-cluster.js';
export type {
  ClusterOptions,
  RestartOptions,
  RoleOptions,
  StartWorker,
} from './supervisor/options/cluster-options.js';
export type { Cluster, ClusterEvents, Worker, WorkerConfig, WorkerExit } from './supervisor/cluster-api.js';
