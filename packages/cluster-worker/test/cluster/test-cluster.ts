import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, fixturePath, temporaryFolder } from './app.js';

/** Runs fixtures/test-cluster.ts with these options, and calls the methods of its `cluster`. */
export class TestCluster extends App {
  #calls = new Map();
  #lastId = 0;

  constructor(options, { code = { version: 1 }, env = {} } = {}) {
    const codeFile = join(temporaryFolder(), 'code.json');
    writeFileSync(codeFile, JSON.stringify(code));
    super([fixturePath('test-cluster')], {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      env: { TEST_CLUSTER: JSON.stringify(options), TEST_CLUSTER_CODE: codeFile, ...env },
    });
    this.codeFile = codeFile;
    this.child.on('message', ({ id, value, error }) => {
      if (error) this.#calls.get(id).reject(Object.assign(new Error(), error));
      else this.#calls.get(id).resolve(value);
    });
  }

  /** Changes what processes do that start from now on. */
  deploy(code) {
    writeFileSync(`${this.codeFile}.new`, JSON.stringify(code));
    renameSync(`${this.codeFile}.new`, this.codeFile);
  }

  call(method, ...args) {
    const answer = new Promise((resolve, reject) => {
      this.#calls.set(++this.#lastId, { resolve, reject });
      this.child.send({ id: this.#lastId, method, args });
    });
    // A test may look at it only later.
    answer.catch(() => {});
    return answer;
  }

  /** `to` is a worker's name, or any address. */
  ask(to, topic, ...rest) {
    return this.call('request', typeof to === 'string' ? { name: to } : to, topic, ...rest);
  }

  /** Calls a method of `worker` inside that worker. */
  callIn(name, method, ...args) {
    return this.ask(name, 'call', [method, ...args]);
  }

  async names() {
    return (await this.call('workers')).map(({ name }) => name);
  }
}

export async function startTestCluster(options, setting) {
  const cluster = new TestCluster(options, setting);
  await cluster.noted('primary');
  return cluster;
}

export const coded = (code, message = /./) =>
  expect.objectContaining({ code: `PENSTOCK_${code}`, message: expect.stringMatching(message) });
