import { eventually } from '#support/eventually';
import { fixture } from '#support/fixtures';
import { startNode } from '#support/processes';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JobSetup } from './job-setup.js';

/** Starts fixtures/app.ts, or `setup.program`. `call` runs a method of the job service in its primary. */
export async function startApp(
  jobSetup: Pick<JobSetup, 'folder' | 'cleanups'>,
  setup: Record<string, unknown> = {},
  env = {},
) {
  const diary = String(setup.diary ?? join(jobSetup.folder(), 'diary'));
  appendFileSync(diary, '');
  const app = startNode([fixture(`./fixtures/${setup.program ?? 'app'}.ts`, import.meta.url)], {
    env: { SETUP: JSON.stringify({ diary, ...setup }), ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  jobSetup.cleanups.push(() => app.kill());

  const waiting = new Map();
  const answer = (call: number) =>
    new Promise<never>((resolve, reject) => {
      waiting.set(call, ({ value, error }) => (error ? reject(new Error(error)) : resolve(value as never)));
      void app.exited.then(() => reject(new Error(`The app has exited:\n${app.output}`)));
    });
  app.child.on('message', (message: { call: number }) => waiting.get(message.call)(message));
  await answer(0);

  const call = (...request: unknown[]) => {
    app.child.send([waiting.size, ...request], () => {});
    return answer(waiting.size);
  };
  return {
    process: app,
    call,
    diary: () => readFileSync(diary, 'utf8').split('\n').slice(0, -1),
    async killWorker(index = 0) {
      await eventually(async () => {
        const pids: number[] = await call('pids');
        process.kill(pids[index % pids.length], 'SIGKILL');
      });
    },
  };
}

/** Runs one of the scripts in fixtures/script.ts to its end. */
export async function runScript(jobSetup: JobSetup, name: string, options: object = {}) {
  const script = startNode([fixture('./fixtures/script.ts', import.meta.url), name, JSON.stringify(options)]);
  jobSetup.cleanups.push(() => script.kill());
  await new Promise((resolve) => script.child.once('close', resolve));
  return { ...(await script.exited), output: script.output.trim() };
}
