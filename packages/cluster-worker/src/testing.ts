export { JobTester, type EndedAttempt, type RunOptions } from './testing/job-tester.js';
export { JobTestingModule, type JobTestingOptions } from './testing/job-testing.module.js';
