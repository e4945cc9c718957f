import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from '../support/eventually.js';
import { transpile } from '../support/fixtures.js';
import { freePort } from '../support/ports.js';
import { TestProcess } from '../support/processes.js';
import { RedisServer } from '../support/redis.js';
import { root } from '../support/repository.js';

const PRIMARY_PID = '4242';
const READY = /Nest application successfully started/;
const CLUSTER_READY = /Primary (\d+) is ready/;

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Does what the tutorial's code blocks say, with free ports in place of the page's. It needs no registry: the Nest CLI
 * and the packages are the workspace's. `pnpm test:installs` covers packing and installing.
 */
export class TutorialReader {
  /** Nest's compiler takes seconds at each `npm start`. While this is false, the sources are only transpiled. */
  usesNestCompiler = false;
  readonly #home = mkdtempSync(join(tmpdir(), 'penstock-tutorial-'));
  readonly #apps = new Map<string, TestProcess>();
  /** The real number for each port and process id on the page. */
  readonly #numbers: Record<string, number> = {};
  #folder = this.#home;
  #redis: RedisServer;
  /** What the last block of commands printed. If nothing, the reader looks at the app's log. */
  #printed = '';
  #lastCommand = '';

  async open(): Promise<void> {
    for (const port of ['3000', '3001', '6379']) this.#numbers[port] = await freePort();
  }

  async close(): Promise<void> {
    for (const app of this.#apps.values()) await app.kill();
    await this.#redis?.stop();
    rmSync(this.#home, { recursive: true, force: true });
  }

  /** A file's first line is a comment with its path. */
  save(source: string): void {
    const [, path] = /^\/\/ (\S+)\n/.exec(source);
    writeFileSync(join(this.#folder, path), this.#withRealNumbers(source));
  }

  async type(commands: string): Promise<void> {
    this.#printed = '';
    for (const command of commands.split('\n')) {
      this.#lastCommand = command;
      this.#printed += (await this.#run(command)) ?? '';
    }
  }

  /** `…` stands for any text within a line. */
  async see(output: string): Promise<void> {
    const parts = this.#withRealNumbers(output).split('…');
    const pattern = parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.*');
    if (this.#printed === '') return void (await this.#apps.get('3000').waitForOutput(new RegExp(pattern)));

    let printed = this.#printed;
    const matches = () => new RegExp(`^${pattern}$`).test(printed.trim());
    // On a busy machine the page's pause may be too short for a job. A reader would ask again.
    for (let tries = 0; !matches() && this.#lastCommand.startsWith('sleep') && tries < 20; tries++) {
      printed = printed.replace(/.*$/, await this.#shell(this.#lastCommand));
    }
    if (!matches()) throw new Error(`The tutorial shows:\n${output}\nBut the reader saw:\n${printed}`);
  }

  async #run(command: string): Promise<string | void> {
    const after = (start: string) => (command.startsWith(start) ? command.slice(start.length) : undefined);
    if (after('cd ')) return void (this.#folder = resolve(this.#folder, after('cd ')));
    if (after('npx -y @nestjs/cli@12 ')) return this.#shell(`nest ${after('npx -y @nestjs/cli@12 ')}`);
    if (after('npx -y pnpm@10 pack:packages ')) return;
    if (after('npm install ')) return this.#install(after('npm install ').split(' '));
    if (after('redis-server '))
      return void (this.#redis = await new RedisServer(this.#numbers[6379]).start());
    if (/(npm start|node dist\/main\.js)$/.test(command)) return this.#startApp(command);
    return this.#shell(command);
  }

  /** Links what the new project depends on, and the packages that the command names. */
  #install(names: string[]): void {
    const { dependencies, devDependencies } = manifestIn(this.#folder);
    const tools = Object.keys(devDependencies).filter((name) => existsSync(join(root, 'node_modules', name)));
    const { version } = manifestIn(join(root, 'packages/rate-limit'));
    const named = names.map((name) =>
      name.replace('./vendor/penstock-', '@penstock/').replace(`-${version}.tgz`, ''),
    );
    for (const name of [...Object.keys(dependencies), ...tools, ...named]) {
      const [source, link] = [root, this.#folder].map((folder) => join(folder, 'node_modules', name));
      if (!existsSync(source)) throw new Error(`The tutorial installs ${name}, which the workspace lacks.`);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(source, link);
    }
  }

  /** Stops the app on that port with Ctrl-C first, as the page says. */
  async #startApp(command: string): Promise<void> {
    const port = /\bPORT=(\d+)/.exec(command)?.[1] ?? '3000';
    const earlier = this.#apps.get(port);
    if (earlier) {
      earlier.signalGroup('SIGINT');
      // The output ends when the last of its processes has.
      await eventually(() => expect(earlier.child.stdout.readableEnded).toBe(true));
    }
    const start = this.usesNestCompiler ? command : command.replace('npm start', () => this.#transpile());
    const app = new TestProcess('bash', ['-c', this.#withRealNumbers(start)], this.#options());
    this.#apps.set(port, app);
    const isCluster = readFileSync(join(this.#folder, 'src/main.ts'), 'utf8').includes('runCluster');
    const [, pid] = await app.waitForOutput(isCluster ? CLUSTER_READY : READY, 120_000);
    if (port === '3000') this.#numbers[PRIMARY_PID] = Number(pid);
  }

  /** Returns the command that runs the result. */
  #transpile(): string {
    const [src, dist] = ['src', 'dist'].map((name) => join(this.#folder, name));
    mkdirSync(dist, { recursive: true });
    for (const file of readdirSync(src))
      writeFileSync(join(dist, file.replace(/ts$/, 'js')), transpile(join(src, file)));
    return 'node dist/main.js';
  }

  async #shell(command: string): Promise<string> {
    const running = promisify(execFile)('bash', ['-c', this.#withRealNumbers(command)], this.#options());
    return (await running).stdout;
  }

  #options() {
    const env = {
      ...process.env,
      PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
      PORT: String(this.#numbers[3000]),
      no_proxy: '*',
      npm_config_update_notifier: 'false',
    };
    return { cwd: this.#folder, env };
  }

  #withRealNumbers(text: string): string {
    return text.replace(/\b\d{4}\b/g, (number) => String(this.#numbers[number] ?? number));
  }
}
