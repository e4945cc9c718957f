import { ticksSince, wasRefused } from './stamps.js';
import type { Table } from './table.js';

const SAMPLE_SIZE = 256;
/** This share of a sample is evicted at once, so that not every new key needs a sample. */
const EVICTED_SHARE = 1 / 16;

interface Candidate {
  table: Table;
  row: number;
  refused: boolean;
  idleTicks: number;
  spentShare: number;
}

/**
 * Makes room in a full store. It looks at a sample of rows from all over the store and drops those that have
 * expired. If none has, it drops the least spent of the idler half, which spares a new key that is active, and
 * a key that is being refused goes only when there is nothing else. Returns how many it dropped.
 */
export function evict(tables: Iterable<Table>, size: number, tick: number, now: number): number {
  const sample = sampleRows(tables, size, tick);
  let victims = sample.filter(({ table, row }) => table.expiresAt(row) <= now);
  if (victims.length === 0) {
    const allowed = sample.filter(({ refused }) => !refused);
    const candidates = allowed.length > 0 ? allowed : sample;
    victims = candidates
      .sort((a, b) => b.idleTicks - a.idleTicks)
      .slice(0, Math.ceil(candidates.length / 2))
      .sort((a, b) => a.spentShare - b.spentShare)
      .slice(0, Math.ceil(sample.length * EVICTED_SHARE));
  }
  // From the last row down, since a removal moves the last row.
  for (const { table, row } of victims.sort((a, b) => b.row - a.row)) table.remove(row);
  return victims.length;
}

function sampleRows(tables: Iterable<Table>, size: number, tick: number): Candidate[] {
  const sample: Candidate[] = [];
  const stride = Math.ceil(size / SAMPLE_SIZE);
  let row = Math.floor(Math.random() * stride);
  for (const table of tables) {
    for (; row < table.size; row += stride) {
      const stamp = table.stamp(row);
      const idleTicks = ticksSince(stamp, tick);
      sample.push({ table, row, refused: wasRefused(stamp), idleTicks, spentShare: table.spentShare(row) });
    }
    row -= table.size;
  }
  return sample;
}
