// Jest loads this for every test file. A fallback gives plausible answers, so it would hide a store that never works.
import { fallbacks } from './fallbacks.js';

// The packages keep each store's health in this map, in the source and in both builds.
globalThis[Symbol.for('penstock.store-health')] = new (class extends WeakMap {
  override set(store, health) {
    health.subscribe(({ type, error }) => {
      if (type === 'store-down') fallbacks.seen.push(`The ${store.name} store: ${error?.message ?? error}`);
    });
    return super.set(store, health);
  }
})();

beforeEach(() => {
  fallbacks.seen = [];
  fallbacks.areExpected = false;
});

afterEach(() => {
  if (fallbacks.areExpected || fallbacks.seen.length === 0) return;
  throw new Error(
    `Limits fell back. If the test means that, call causesOutage().\n${fallbacks.seen.join('\n')}`,
  );
});
