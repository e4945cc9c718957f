import { checks, type Check, type Logger } from '@penstock/rate-limit/internal-base';
import { safeLogger } from './safe-logger.js';

const SILENT: Logger = { log() {}, warn() {}, error() {} };
const checkMethods = checks.withMethods<Logger>(
  'false, or an object with log, warn and error',
  'log',
  'warn',
  'error',
);

/** `false` gives one that is silent. */
export const checkLogger: Check<Logger> = (value, place) =>
  value === false ? SILENT : safeLogger(checkMethods(value, place));
