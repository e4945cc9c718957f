// pnpm bench:overload [WORD…] [SECONDS]. docs/guides/overload.md explains the words.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { chart } from './chart.js';
import { cost } from './cost.js';
import { PROTECTIONS, type Protection, type Setup } from './start-server.js';
import { HEAD, targets } from './targets.js';

const CHOICES = {
  parts: ['targets', 'cost', 'chart'],
  work: ['cpu', 'pool'],
  connections: ['open', 'new'],
  modes: ['alone', 'cluster'],
  protections: Object.keys(PROTECTIONS) as Protection[],
} as const;
const WORDS: string[] = [...Object.values(CHOICES).flat(), 'express'];
const CHART = new URL('../../../docs/images/overload.svg', import.meta.url);

const words = process.argv.slice(2).filter((word) => !/^\d+$/.test(word));
const seconds = Number(process.argv.slice(2).find((word) => /^\d+$/.test(word)) ?? 8);
if (words.some((word) => !WORDS.includes(word)) || seconds < 2 || seconds > 60) {
  console.error(`Give any of ${WORDS.join(', ')}, and the seconds of overload, from 2 to 60.`);
  process.exit(2);
}

/** Those that were named, or else all. */
function chosen<Word extends string>(all: readonly Word[]): Word[] {
  const named = all.filter((word) => words.includes(word));
  return named.length > 0 ? named : [...all];
}

const platform = words.includes('express') ? 'express' : 'fastify';
const parts =
  words.length === 0 || CHOICES.parts.some((part) => words.includes(part))
    ? chosen(CHOICES.parts)
    : ['targets'];

/** The others run under `runCluster` only if they are named, which keeps the whole run under five minutes. */
function protectionsFor({ inCluster }: Setup): Protection[] {
  return chosen(CHOICES.protections)
    .filter((each) => each !== 'under-pressure' || platform === 'fastify')
    .filter((each) => each === 'penstock' || !inCluster || words.includes(each));
}

async function printTargets(setup: Setup): Promise<void> {
  for (const work of chosen(CHOICES.work)) {
    for (const connections of chosen(CHOICES.connections)) {
      for await (const row of targets(work, connections, protectionsFor(setup), setup, seconds))
        console.log(row);
    }
  }
}

const machine = `${availableParallelism()} cores of ${cpus()[0].model}, with a load of ${loadavg()[0].toFixed(1)}`;
console.log(`Node ${process.versions.node} and ${platform} on ${machine}.\n`);
if (parts.includes('targets')) {
  console.log(HEAD);
  for (const mode of chosen(CHOICES.modes)) await printTargets({ platform, inCluster: mode === 'cluster' });
  console.log();
}
if (parts.includes('cost')) console.log(await cost(platform));
if (parts.includes('chart')) {
  writeFileSync(CHART, await chart({ platform: 'fastify', inCluster: false }));
  console.log('Drew docs/images/overload.svg.');
}
