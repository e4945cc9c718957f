/** @jest-config-loader esbuild-register */
import base from '../../jest.config.ts';

/** For a packed copy of the repository: packages are found as in a user's app, by their `exports`. */
export default {
  ...base,
  rootDir: '../..',
  // The copy has a new path each time, so its cache goes with it.
  cacheDirectory: '<rootDir>/node_modules/.cache/jest',
  moduleNameMapper: Object.fromEntries(
    Object.entries(base.moduleNameMapper).filter(([name]) => !/@penstock|path-to-regexp/.test(name)),
  ),
};
