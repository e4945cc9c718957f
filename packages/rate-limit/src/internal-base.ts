/** The base that both packages build on: errors, option checks and scheduling. No API: any release may change it. */
export { consoleLogger, type Logger } from './base/diagnostics/logger.js';
export { didYouMean, nearest } from './base/diagnostics/did-you-mean.js';
export { peerError } from './base/diagnostics/optional-peer.js';
export {
  messageOf,
  PenstockError,
  withCode,
  withoutCode,
  type ErrorCode,
} from './base/diagnostics/penstock-error.js';
export { show } from './base/diagnostics/show-value.js';
export { VERSION } from './base/diagnostics/version.js';
export { Warnings } from './base/diagnostics/warnings.js';
export {
  checkOptions,
  conflictingOptions,
  invalidArgument,
  invalidOption,
  isRecord,
  type Check,
  type Checked,
} from './base/options/check-options.js';
export {
  asyncSchema,
  checkConfiguredOnce,
  distinguishingProvider,
  optionProviders,
} from './base/options/module-options.js';
export * as checks from './base/options/checks.js';
export { Batcher } from './base/scheduling/batcher.js';
export { LinkedQueue, type QueueEntry } from './base/scheduling/linked-queue.js';
export { Busy, defer, ignore, within, type Deferred } from './base/scheduling/promises.js';
export { WaitQueues, type Waiter } from './base/scheduling/wait-queues.js';
export { detached, sleep, startTimer, type Timer } from './base/scheduling/timers.js';
export { SilenceDetector } from './base/scheduling/silence-detector.js';
export { isThenable } from './base/scheduling/maybe-async.js';
