import { eventually } from '#support/eventually';
import { EmbeddedEngine } from '../../src/jobs/embedded/embedded-engine.js';
import { localChannel } from '../../src/jobs/embedded/local-channel.js';
import { useJobSetup } from '../jobs/job-setup.js';

const jobSetup = useJobSetup();
const job = { name: 'a', id: '1', data: 'null', delayMs: 0, priority: 0, isTick: false, mayExist: false };
const REFUSAL = { code: 'PENSTOCK_UNKNOWN_FORMAT', message: expect.stringContaining('Restart the cluster') };

/** A primary of protocol revision 1 answers `hello` and `add` with a bare `ok`, as in job-messages-1.json. */
function connect(settings = {}) {
  const [ours, theirs] = localChannel<unknown[], unknown[]>();
  const received = [];
  theirs.onMessage((message) => {
    if (message[0] !== 'hello') received.push(message);
    if (['hello', 'add', 'call'].includes(message[0] as string)) theirs.send(['ok', message[1]]);
  });
  const engine = new EmbeddedEngine(settings, { channel: () => ours } as never, jobSetup.logger);
  jobSetup.cleanups.push(() => engine.close());
  return { engine, received, send: theirs.send };
}

it('refuses what an older primary would ignore or crash on, and sends none of it', async () => {
  const { engine, received } = connect();
  const calls = [
    ...[{ unique: 'k' }, { debounce: 'k' }, { extras: '{}' }].map((more) => engine.add({ ...job, ...more })),
    new Promise((resolve, reject) => engine.run({ ...job, unique: 'k' }, { resolve, reject })),
    engine.addMany([job]),
    engine.list('a', 'waiting', 10, 1),
    engine.remove('a', '1'),
    engine.clear('a', 'waiting'),
    engine.retryAll('a'),
    engine.schedules.set('a', { id: 's', everyMs: 1, nextAt: 1, data: 'null', catchUp: false }),
    engine.schedules.remove('a', 's'),
    engine.schedules.list('a', 10, 0),
    engine.schedules.swapLastTick('a', 1),
  ];
  expect(await Promise.allSettled(calls)).toMatchObject(calls.map(() => ({ reason: REFUSAL })));
  expect(await engine.schedules.swapLastTick('a\tfence', 1)).toBeUndefined();
  expect(await engine.add(job)).toBe('1');
  expect(received).toEqual([['add', expect.any(Number), 'a', '1', 'null']]);
  await expect(connect({ keepFinishedMs: 1000 }).engine.opened).rejects.toMatchObject(REFUSAL);
});

it('does without the reads of the job browser, and sends none of them', async () => {
  const { engine, received } = connect();
  const answers = await Promise.all([
    engine.waitingSince('a'),
    engine.countFinished('a', { from: 0, stepMs: 1, steps: 1 }),
    engine.schedules.get('a', 's'),
    engine.schedules.count('a'),
  ]);
  expect([answers, received]).toEqual([[undefined, undefined, undefined, 0], []]);
});

it('defers a blocked job instead, and warns once that lines are not kept', async () => {
  const { engine, received, send } = connect();
  engine.consume({
    ...{ name: 'a', concurrency: 1, timeoutMs: Infinity, mayBlock: true },
    start(delivery) {
      for (const line of ['one', 'two']) delivery.log(line);
      engine.unblock('other');
      delivery.end({ type: 'blocked', group: 'g' });
      delivery.free();
      return { abort() {}, release() {} };
    },
  });
  await eventually(() => expect(received).toHaveLength(1));
  const [[, consumer]] = received;
  send(['jobs', consumer, [[1, '1', 'null', 0]]]);
  await eventually(() =>
    expect(received.slice(1).filter(([type]) => type !== 'room')).toEqual([
      ['end', consumer, 1, { type: 'deferred', delayMs: 250 }],
    ]),
  );
  expect(jobSetup.lines).toEqual([expect.stringMatching(/lacks job\.log.*PENSTOCK_UNKNOWN_FORMAT/)]);
});
