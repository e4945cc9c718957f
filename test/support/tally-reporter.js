/**
 * Ends the run with one line of totals. In CI every server must be there, so the run fails if a test that was asked
 * for is skipped, or if `--testNamePattern` matches no test of a file.
 */
export default class TallyReporter {
  #wanted;
  #error;

  constructor({ testNamePattern = '' }) {
    this.#wanted = new RegExp(testNamePattern, 'i');
  }

  onRunComplete(
    _contexts,
    { numPassedTests, numFailedTests, numRuntimeErrorTestSuites, testResults: files },
  ) {
    const wantedIn = (file) => file.testResults.filter(({ fullName }) => this.#wanted.test(fullName));
    const skipped = files.flatMap(wantedIn).filter(({ status }) => status === 'pending').length;
    const unused = files.find((file) => !file.testExecError && wantedIn(file).length === 0);
    if (process.env.CI && skipped > 0) this.#error = new Error('CI runs every test, but some were skipped');
    if (process.env.CI && unused) this.#error = new Error(`No test matches in ${unused.testFilePath}`);

    const tally = [`${numPassedTests} passed`, `${numFailedTests + numRuntimeErrorTestSuites} failed`];
    if (skipped > 0) tally.push(`${skipped} skipped`);
    process.once('exit', () => {
      if (this.#error) console.log(this.#error.message);
      console.log(tally.join(', '));
    });
  }

  getLastError() {
    return this.#error;
  }
}
