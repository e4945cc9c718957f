import 'reflect-metadata';
import { Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ClusterWorkerModule, Job, JobService } from '@penstock/cluster-worker';
import { DashboardModule } from '@penstock/cluster-worker/dashboard';
import { defer } from '@penstock/rate-limit/internal-base';
import { eventually } from '#support/eventually';
import { DashboardService } from '../../src/dashboard/dashboard.service.js';

it('shows the slots that timed-out handlers hold, until they return', async () => {
  const stuck = defer();
  @Injectable()
  class Handler {
    @Job('stuck', { timeoutMs: 1, concurrency: 2 })
    run() {
      return stuck.promise;
    }
  }
  const imports = [ClusterWorkerModule.forRoot(), DashboardModule.forRoot({ authorize: () => true })];
  const app = await Test.createTestingModule({ imports, providers: [Handler] }).compile();
  await app.init();
  const heldSlots = async () => (await app.get(DashboardService).view()).jobs.queues[0].heldSlots;
  try {
    await app.get(JobService).addMany('stuck', [{}, {}]);
    await eventually(async () => expect(await heldSlots()).toBe(2));
    stuck.resolve();
    await eventually(async () => expect(await heldSlots()).toBeUndefined());
  } finally {
    stuck.resolve();
    await app.close();
  }
});
