import 'reflect-metadata';
import { Injectable } from '@nestjs/common';
import { ClusterService, Job, OnJobFailed, OnMessage } from '@penstock/cluster-worker';
import { eventually } from '#support/eventually';
import { defer as lazily, EMPTY, Observable, of, throwError } from 'rxjs';
import { useJobSetup } from './job-setup.js';
import { compileApp } from './nest-app.js';

const jobSetup = useJobSetup();
const compile = compileApp.bind(undefined, jobSetup);

describe('a handler that returns an Observable', () => {
  async function start(returned: () => unknown, options = {}) {
    @Injectable()
    class Handler {
      @Job('job', options)
      @OnMessage('topic')
      handle() {
        return returned();
      }
    }
    const { app, jobs } = await compile([Handler]);
    await app.init();
    return { run: () => jobs.run('job'), ask: () => app.get(ClusterService).request('primary', 'topic') };
  }

  it.each([
    ['its last value', () => of(1, 2), 2],
    ['the last value of a promised one', async () => of(1, 2), 2],
    ['nothing if it is empty', () => EMPTY, null],
  ])('gives %s', async (_, returned, value) => {
    const { run, ask } = await start(returned);
    expect([await run(), (await ask()) ?? null]).toEqual([value, value]);
  });

  it('fails with its error', async () => {
    const { run, ask } = await start(() => throwError(() => new Error('broken')));
    await expect(run()).rejects.toThrow('broken');
    await expect(ask()).rejects.toThrow('broken');
  });

  it('is unsubscribed from when the job aborts, which frees the slot', async () => {
    let unsubscribed = 0;
    const { run } = await start(() => new Observable(() => () => unsubscribed++), { timeoutMs: 10 });
    await expect(run()).rejects.toThrow('PENSTOCK_JOB_TIMEOUT');
    await expect(run()).rejects.toThrow('PENSTOCK_JOB_TIMEOUT');
    expect(unsubscribed).toBe(2);
  });
});

describe('@OnJobFailed', () => {
  @Injectable()
  class Failing {
    @Job('upload', { attempts: 2, backoffMs: 0 })
    upload() {
      throw new Error('full');
    }
  }

  it('calls every such method once, after the last attempt', async () => {
    const calls = [];
    @Injectable()
    class CleanUp {
      @OnJobFailed('upload')
      broken() {
        throw new Error('clean-up broke');
      }
      @OnJobFailed('upload')
      remove(data, error, job) {
        return lazily(async () => calls.push([data, error.message, job.attempt]));
      }
    }
    const { app, jobs } = await compile([Failing, CleanUp]);
    await app.init();
    await expect(jobs.run('upload', 'a.png')).rejects.toThrow('full');
    await eventually(() => expect(jobSetup.lines.join()).toContain('clean-up broke'));
    expect(calls).toEqual([['a.png', 'full', 2]]);
  });

  it('stops the boot without its @Job', async () => {
    @Injectable()
    class CleanUp {
      @OnJobFailed('uplaod')
      remove() {}
    }
    await expect((await compile([Failing, CleanUp])).app.init()).rejects.toThrow(
      /@OnJobFailed on CleanUp.remove: no @Job.*Did you mean "upload"/,
    );
  });

  it('is no option of @Job', () => {
    expect(() => Job('a', { onFailed() {} } as never)(Failing.prototype, 'upload')).toThrow(
      /@OnJobFailed.*PENSTOCK_UNKNOWN_OPTION/,
    );
  });
});
