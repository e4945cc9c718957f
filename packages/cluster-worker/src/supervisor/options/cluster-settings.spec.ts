import { toSettings } from './cluster-settings.js';

const start = () => {};

it('has its defaults', () => {
  const settings = toSettings({ start });
  expect(settings).toMatchObject({
    fork: true,
    restart: { maxAttempts: 10, backoffMs: 100, maxBackoffMs: 30_000 },
    startTimeoutMs: 60_000,
    drainTimeoutMs: 15_000,
    stopTimeoutMs: 25_000,
  });
  expect([...settings.roles.values()]).toMatchObject([{ name: 'worker', workers: 'auto', start }]);
});

it('keeps time for close() when only one stop deadline is given', () => {
  expect(toSettings({ start, stopTimeoutMs: '10s' }).drainTimeoutMs).toBe(6000);
  expect(toSettings({ start, drainTimeoutMs: '1m' }).stopTimeoutMs).toBe(70_000);
});

it.each([
  [undefined, /"start" must be a function, unless there are "roles"/],
  [{ start, instances: 2 }, /unknown option "instances"\. Did you mean "workers"\?/],
  [{ start, drainTimeout: 5 }, /Did you mean "drainTimeoutMs"\?/],
  [{ start, workers: 1.5 }, /"workers" must be "auto" or a whole number from 0 to 1024, but is 1\.5/],
  [{ start, roles: { web: { start } } }, /each role has its own "start"/],
  [{ roles: {} }, /at least one role/],
  [{ roles: { web: { workers: 2 } } }, /the role "web" needs "start" or "exec"/],
  [
    { roles: { web: { start, config: { open() {} } } } },
    /"roles\.web\.config" is not JSON: "open" is a function/,
  ],
  [{ roles: { web: { start, env: { A: {} } } } }, /"roles\.web\.env\.A" must be text/],
  [{ start, drainTimeoutMs: '30s', stopTimeoutMs: '30s' }, /must be less than "stopTimeoutMs"/],
  [{ start, logger: true }, /"logger" must be false, or an object with log, warn and error/],
])('refuses bad options (%#)', (options, message) => {
  expect(() => toSettings(options)).toThrow(message);
});
