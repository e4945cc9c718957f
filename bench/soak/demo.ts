import { request } from 'node:http';
import { json as readJson } from 'node:stream/consumers';
import { freePort } from '../../test/support/ports.js';
import { startNode, type TestProcess } from '../../test/support/processes.js';

export interface Answer {
  /** 0 if the connection failed, as it does when its worker is killed. */
  status: number;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever JSON the route gives
  body: any;
  /** Unix seconds. */
  resetAt: number;
  sentAt: number;
  answeredAt: number;
}

/** One cluster of the demo, as `pnpm start` runs it. */
export class Demo {
  private constructor(
    readonly process: TestProcess,
    private readonly port: number,
  ) {}

  static async start(redisUrl: string): Promise<Demo> {
    const port = await freePort();
    const process = startNode(['../apps/demo/dist/main.js'], {
      env: { PORT: String(port), REDIS_URL: redisUrl },
    });
    await process.waitForOutput(/Ctrl-C stops it/, 60_000);
    return new Demo(process, port);
  }

  /** The demo believes a proxy on loopback, so `client` picks the budget. */
  call(method: string, path: string, client: number, json?: object): Promise<Answer> {
    const sentAt = Date.now();
    const headers = { 'x-forwarded-for': `198.51.100.${client % 250}`, 'content-type': 'application/json' };
    return new Promise((resolve) => {
      const failed = (): void => resolve({ status: 0, body: {}, resetAt: 0, sentAt, answeredAt: Date.now() });
      const options = {
        host: '127.0.0.1',
        port: this.port,
        method,
        path,
        headers,
        agent: false,
        timeout: 30_000,
      };
      const sending = request(options, (response) => {
        const resetAt = Number(response.headers['x-ratelimit-reset']);
        const status = response.statusCode ?? 0;
        readJson(response).then(
          (body) => resolve({ status, body, resetAt, sentAt, answeredAt: Date.now() }),
          failed,
        );
      });
      sending.on('timeout', () => sending.destroy()).on('error', failed);
      sending.end(json && JSON.stringify(json));
    });
  }
}
