import { Logger as NestLogger } from '@nestjs/common';
import type { Logger } from '@penstock/rate-limit/internal-base';
import { safeLogger } from '../messaging/safe-logger.js';

export const logger: Logger = safeLogger(new NestLogger('Penstock'));
