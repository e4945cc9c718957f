import type { Engine, Schedules } from '../../engine.js';
import type { StoredSchedule } from '../../schedules/schedule-options.js';
import type { BullmqConnection } from '../connection/bullmq-connection.js';

/** The schedules that were made at run time. */
export class BullmqSchedules implements Schedules {
  constructor(
    private readonly connection: BullmqConnection,
    private readonly engine: Pick<Engine, 'add'>,
  ) {}

  async set(_name: string, _schedule: StoredSchedule): Promise<void> {}
  async remove(_name: string, _id: string): Promise<boolean> {
    return false;
  }
  async list(_name: string, _limit: number, _offset: number): Promise<StoredSchedule[]> {
    return [];
  }
  async swapLastTick(_name: string, _at: number): Promise<number | undefined> {
    return undefined;
  }
  /** Fires this name's schedules from this process too, from now on. */
  start(_name: string): void {}
  /** Fires this name's schedules no more. */
  async stop(_name: string): Promise<void> {}
  async close(): Promise<void> {}
}
