import { oldSpaceBytesIn } from './memory.js';

it.each([
  ['', Infinity],
  ['--max-semi-space-size=2', Infinity],
  ['--enable-source-maps --max-old-space-size=128', 128],
  ['--max-old-space-size=128 --max_old_space_size=4096', 4096],
  ['--max-old-space-size=128 --max-old-space-size=0', Infinity],
])('reads the old space in %j as %d MiB', (options, mib) => {
  expect(oldSpaceBytesIn(options) / 2 ** 20).toBe(mib);
});
