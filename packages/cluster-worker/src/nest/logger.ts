import { Logger } from '@nestjs/common';
import { safeLogger } from '../messaging/safe-logger.js';

export const logger = safeLogger(new Logger('Penstock'));
