import fc from 'fast-check';
import { autoSize } from './auto-size.js';

const sizeWith = (files, env = {}) => autoSize({ env, cpus: 64, read: (path) => files[path] ?? '' });

const version2 = (quota) => ({
  '/proc/self/cgroup': '0::/\n',
  '/sys/fs/cgroup/cpu.max': `${quota} 100000\n`,
});
const version1 = (quota) => ({
  '/proc/self/cgroup': '5:memory:/docker/abc\n4:cpu,cpuacct:/docker/abc\n3:cpuset:/\n',
  '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': `${quota}\n`,
  '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
});

it.each([
  [25_000, 1],
  [200_000, 2],
  [250_000, 2],
  [10_000_000, 64],
])('makes a quota of %d in 100,000 on 64 CPUs %d workers', (quota, workers) => {
  expect([sizeWith(version1(quota)), sizeWith(version2(quota))]).toEqual([workers, workers]);
});

it('uses every CPU without a quota', () => {
  expect([version1(-1), version2('max'), {}].map((files) => sizeWith(files))).toEqual([64, 64, 64]);
});

it('takes the smallest quota on the way up', () => {
  const files = {
    '/proc/self/cgroup': '0::/pod/app\n',
    '/sys/fs/cgroup/pod/cpu.max': '300000 100000\n',
    '/sys/fs/cgroup/pod/app/cpu.max': '800000 100000\n',
  };
  expect(sizeWith(files)).toBe(3);
});

it('lets WEB_CONCURRENCY decide, unless it is blank', () => {
  expect([' 6 ', ''].map((WEB_CONCURRENCY) => sizeWith(version2(200_000), { WEB_CONCURRENCY }))).toEqual([
    6, 2,
  ]);
  expect(() => sizeWith({}, { WEB_CONCURRENCY: 'many' })).toThrow(/"WEB_CONCURRENCY" must be a whole number/);
});

it('gives a usable number whatever the files hold', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^-?\d{0,7} ?\d{0,6}$/));
  const groups = fc.oneof(fc.string(), fc.stringMatching(/^\d:(cpu)?:\/[a-c./]*$/));
  fc.assert(
    fc.property(groups, text, (group, other) => {
      const size = autoSize({ env: {}, cpus: 8, read: (path) => (path.startsWith('/proc') ? group : other) });
      expect([1, 2, 3, 4, 5, 6, 7, 8]).toContain(size);
    }),
    { seed: 1, numRuns: 300 },
  );
});
