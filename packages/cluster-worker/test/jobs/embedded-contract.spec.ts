import { join } from 'node:path';
import { describeEngine } from './engine-contract.js';

describeEngine('embedded', (jobSetup) => jobSetup.primary());

describeEngine('embedded with a file', (jobSetup) => {
  const file = join(jobSetup.folder(), 'jobs.db');
  const connect = jobSetup.primary();
  return (options) => connect({ file, ...options });
});
