// pnpm bench:overload [WORD…] [SECONDS]. docs/guides/overload.md explains the words.
import { writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import { cost } from './cost.js';
import { PROTECTIONS, type Protection, type Setup } from './start-server.js';
import { targets } from './targets.js';

const CHOICES = {
  parts: ['targets', 'cost', 'chart'],
  work: ['cpu', 'pool'],
  connections: ['open', 'new'],
  protections: Object.keys(PROTECTIONS) as Protection[],
} as const;
const WORDS: string[] = [...Object.values(CHOICES).flat(), 'express', 'cluster'];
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

const setup: Setup = {
  platform: words.includes('express') ? 'express' : 'fastify',
  inCluster: words.includes('cluster'),
};
const protections = chosen(CHOICES.protections).filter(
  (each) => each !== 'under-pressure' || setup.platform === 'fastify',
);
const parts =
  words.length === 0 || CHOICES.parts.some((part) => words.includes(part))
    ? chosen(CHOICES.parts)
    : ['targets'];

if (parts.includes('targets')) {
  for (const work of chosen(CHOICES.work)) {
    for (const connections of chosen(CHOICES.connections)) {
      console.log(await targets(work, connections, protections, setup, seconds));
    }
  }
}
if (parts.includes('cost')) console.log(await cost(setup, 2 * seconds));
if (parts.includes('chart')) {
  writeFileSync(CHART, await chart({ platform: 'fastify', inCluster: false }));
  console.log('Drew docs/images/overload.svg.');
}
