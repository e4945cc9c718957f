/// <reference types="node" preserve="true" />
import { Transform } from 'node:stream';
import type { Limiter } from '../limiter/limiter.js';
import type { Key } from '../limiter/stored-key.js';
import { checkKey, checkLimiter } from './flow-checks.js';

/** The smallest default buffer of a stream, so that small writes can fill a whole piece too. */
const MAX_PIECE_BYTES = 16 * 1024;
const PIECES_PER_ALLOWANCE = 16;

/**
 * A stream that passes bytes on unchanged, and spends one unit of `limiter` for each. Streams with one key
 * send pieces of the same size in turn, so in a process they share its rate evenly.
 *
 * @example
 * const bandwidth = new Limiter({ strategy: 'token-bucket', max: 500_000, windowMs: '1s' });
 * await pipeline(file, throttleBytes(bandwidth, userId), response);
 */
export function throttleBytes(limiter: Limiter, key: Key): Transform {
  checkLimiter(limiter, { where: 'throttleBytes', name: 'limiter' });
  checkKey(key, { where: 'throttleBytes', name: 'key' });
  const allowance = Math.min(...limiter.policy.limits.map(({ capacity }) => capacity));
  const pieceSize = Math.max(1, Math.min(MAX_PIECE_BYTES, Math.floor(allowance / PIECES_PER_ALLOWANCE)));
  const stopped = new AbortController();

  async function passOn(chunk: Buffer): Promise<void> {
    for (let start = 0; start < chunk.length; start += pieceSize) {
      const piece = chunk.subarray(start, start + pieceSize);
      await limiter.wait(key, { cost: piece.length, signal: stopped.signal });
      stream.push(piece);
    }
  }

  const stream = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      passOn(chunk).then(() => done(), done);
    },
    writev(writes, done) {
      this._write(Buffer.concat(writes.map(({ chunk }) => chunk as Buffer)), 'binary', done);
    },
    destroy(error, done) {
      stopped.abort(error ?? undefined);
      done(error);
    },
  });
  return stream;
}
