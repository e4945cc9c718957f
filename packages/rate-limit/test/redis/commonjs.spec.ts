import { describeWith } from '#support/binaries';
import { startNode } from '#support/processes';
import { startRedis } from '#support/redis';
import { root } from '#support/repository';

const program = `
  const { Limiter, RedisStore } = require('@penstock/rate-limit/core');
  const [url, strategy] = process.argv.slice(1);
  const limiter = new Limiter({ name: strategy, strategy, max: 3, windowMs: '1h', store: new RedisStore({ url }) });
  Promise.all([1, 2, 3].map(() => limiter.consume('ann'))).then((decisions) =>
    console.log(decisions.filter(({ allowed }) => allowed).length),
  );`;

describeWith('redis-server')('the CommonJS build', () => {
  let server;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server.stop());

  it.each(['fixed-window', 'sliding-window', 'sliding-window-counter', 'token-bucket'])(
    'shares a %s limit of 3 between two processes',
    async (strategy) => {
      for (const allowed of [3, 0]) {
        const app = startNode(['-e', program, server.url, strategy], { cwd: root });
        await app.exited;
        await app.waitForOutput(/^\d\n/m);
        expect(app.output).toBe(`${allowed}\n`);
      }
    },
  );
});
