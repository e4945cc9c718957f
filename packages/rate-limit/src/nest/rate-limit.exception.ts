import { HttpException } from '@nestjs/common';
import type { Decision } from '../strategies/verdict.js';

/** Thrown when a limit refuses a call over HTTP or GraphQL. Catch it in a filter to answer in your own way. */
export class RateLimitException extends HttpException {
  constructor(
    /** The limit, what remains of it, and when to retry. */
    readonly decision: Decision,
    body: string | object = 'Too Many Requests',
    statusCode = 429,
  ) {
    super(body, statusCode);
  }
}
