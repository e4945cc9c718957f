import { fixture } from '#support/fixtures';
import { App } from '../cluster/app.js';

it.each(['esm', 'commonjs'])(
  'traces, checks health and describes limits in a cluster, in the %s build',
  async (build) => {
    const app = new App([fixture('./fixtures/observed.ts', import.meta.url)], { env: { BUILD: build } });
    expect({ ...(await app.ended()), output: app.output }).toMatchObject({
      code: 0,
      output: expect.any(String),
    });
    const notes = (field) => app.notes().filter((note) => field in note);

    expect(notes('refusal')).toEqual([
      { refusal: 'Too many requests. The limit is 7 requests per 15 minutes.' },
    ]);
    expect(notes('up')).toEqual([
      { up: ['store', 'jobs', 'worker'], down: [] },
      { up: ['store', 'jobs'], down: ['worker'] },
    ]);
    const [send, process] = ['send mail', 'process mail'].map((name) =>
      notes('span').find(({ span }) => span === name),
    );
    expect(process.trace).toBe(send.trace);
    expect(process.pid).not.toBe(send.pid);
  },
);
