/** What the running test has seen of stores that went down, and whether it meant to cause that. */
export const fallbacks = { seen: [] as string[], areExpected: false };

/** Says that the running test takes a store down. Killing or freezing a test's server says so by itself. */
export function causesOutage(): void {
  fallbacks.areExpected = true;
}
