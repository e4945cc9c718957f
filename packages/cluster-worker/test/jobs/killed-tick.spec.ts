import { describeWith } from '#support/binaries';
import { fixture } from '#support/fixtures';
import { startNode } from '#support/processes';
import { startRedis } from '#support/redis';
import { useJobSetup } from './job-setup.js';

const jobSetup = useJobSetup();

describeWith('redis-server')('embedded jobs with a Redis store', () => {
  it("go on ticking once a killed worker's tick has ended", async () => {
    const redis = await startRedis();
    jobSetup.cleanups.push(() => redis.stop());
    const script = fixture('./fixtures/killed-tick.ts', import.meta.url);
    const app = startNode([script, `redis://127.0.0.1:${redis.port}`, `${jobSetup.folder()}/killed`]);
    jobSetup.cleanups.push(() => app.kill());

    const [, rerunAt, nextTick, names] = await app.waitForOutput(
      /ran tick-\d+ at (\d+).*?ran tick-(\d+) at \d+ of (.*?)\./s,
    );
    // The dead worker's lease would have lasted for 10 s.
    expect(Number(nextTick) - Number(rerunAt)).toBeLessThan(5000);
    expect(names).toBe('beat');
  });
});
