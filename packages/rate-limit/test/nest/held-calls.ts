import { All, Controller, Query, Req, Res, UnauthorizedException, applyDecorators } from '@nestjs/common';
import { eventually } from '#support/eventually';

/** `?hold` waits for the latch, `?fail` throws and `?status=` sets the status. */
export function worker(held, ...decorators) {
  const seen = { served: [], closed: 0 };
  @Controller()
  class Worker {
    @All()
    @applyDecorators(...decorators)
    async work(@Query() query, @Res({ passthrough: true }) response, @Req() request) {
      seen.served.push(query.id);
      request.socket.once('close', () => seen.closed++);
      if ('hold' in query) await held.pass();
      if ('fail' in query) throw new UnauthorizedException();
      if (query.status) response.status(Number(query.status));
    }
  }
  return Object.assign(seen, { controllers: [Worker] });
}

/** A call that the test hangs up on. */
export function abandoned(call, path) {
  const hangUp = new AbortController();
  const over = call({ path, signal: hangUp.signal }).catch(() => {});
  return () => (hangUp.abort(), over);
}

/** Counts the calls that have reached the limit, and those of them whose connection has closed. */
export function arrivals() {
  const seen = { count: 0, closed: 0 };
  const skip = (request) => void (seen.count++, request.socket.once('close', () => seen.closed++));
  return Object.assign(seen, { skip, reach: (count) => eventually(() => expect(seen.count).toBe(count)) });
}
