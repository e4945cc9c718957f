import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../support/repository.js';
import { run } from './run.js';

/** A user's project, outside the checkout. */
export class Project {
  constructor(readonly folder: string) {
    this.write('package.json', { name: 'app', private: true });
  }

  write(path: string, content: string | object): void {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }

  /** Copies one of apps/ into the project. */
  copyApp(name: string, to: string): void {
    cpSync(join(root, 'test/installs/apps', name), join(this.folder, to), { recursive: true });
  }

  async install(manager: 'npm' | 'pnpm', packages: string[]): Promise<void> {
    const command = manager === 'npm' ? ['npm', 'install', '--no-audit', '--no-fund'] : ['pnpm', 'add'];
    await run(this.folder, ...command, '--prefer-offline', ...packages);
  }

  /** Whether the package was installed, by name or as somebody's dependency. */
  has(name: string): boolean {
    const folders = ['node_modules', 'node_modules/.pnpm/node_modules'];
    return folders.some((folder) => existsSync(join(this.folder, folder, name)));
  }

  node(...args: string[]): Promise<string> {
    return run(this.folder, process.execPath, ...args);
  }
}
