import { RestartBackoff } from './restart-backoff.js';

it('doubles up to the most, and starts over after a minute of health', () => {
  const backoff = new RestartBackoff({ maxAttempts: 4, backoffMs: 100, maxBackoffMs: 500 });
  const healthyMs = [0, 59_999, 0, 0, 60_000, 0, 0, 0];
  expect(healthyMs.map((ms) => backoff.fail(ms))).toEqual([100, 200, 400, 500, 100, 200, 400, 500]);
  expect(backoff.isExhausted).toBe(false);
  backoff.fail(0);
  expect(backoff.isExhausted).toBe(true);
});
