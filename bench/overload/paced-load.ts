import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

export const IN_TIME_MS = 1000;
const OPEN_CONNECTIONS = 1000;
const WARM_UP_CALLS = 2000;
/** With this many connections waiting, a call isn't sent, and counts as unanswered. */
const MAX_CONNECTIONS = 10_000;

export type Work = 'cpu' | 'pool';
export type Connections = 'open' | 'new';

export interface Phase {
  readonly perSecond: number;
  readonly seconds: number;
  /** This many of each second's calls come at once. */
  readonly burst?: number;
}

export interface Call {
  /** When it is due, in ms from the start of its phase. */
  readonly at: number;
  readonly priority: 'low' | 'normal' | 'critical';
  sentLateMs?: number;
  status?: number;
  /** From when it was due, so that a generator that falls behind hides nothing. */
  tookMs?: number;
}

/** Sends each call when it is due, whether or not earlier ones were answered. Gives the calls of each phase. */
export async function offer(
  port: number,
  work: Work,
  connections: Connections,
  phases: Phase[],
): Promise<Call[][]> {
  await warmUp(port, connections);
  const client = new Client(port, connections);
  if (connections === 'open') await client.open(OPEN_CONNECTIONS);
  const planned = phases.map(callsOf);
  let start = performance.now();
  for (const [index, calls] of planned.entries()) {
    for (const [n, call] of calls.entries()) {
      const dueAt = start + call.at;
      while (performance.now() < dueAt) await sleep(dueAt - performance.now());
      // A generator that has fallen behind must still read its answers.
      if (n % 16 === 0) await nextTurn();
      call.sentLateMs = performance.now() - dueAt;
      client.get(`/${call.priority}/${work}`, (status) => {
        Object.assign(call, { status, tookMs: performance.now() - dueAt });
      });
    }
    start += phases[index].seconds * 1000;
  }
  const isAnswered = (): boolean => planned.every((calls) => calls.every(({ status }) => status));
  for (const end = performance.now() + IN_TIME_MS; performance.now() < end && !isAnswered();)
    await sleep(100);
  client.close();
  return planned;
}

/** An app meets overload after it has run for a while, with its code compiled. Nothing is refused here. */
async function warmUp(port: number, connections: Connections): Promise<void> {
  const client = new Client(port, connections);
  const callInTurn = async (): Promise<void> => {
    for (let n = 0; n < WARM_UP_CALLS / 20; n++)
      await new Promise((resolve) => client.get('/normal/none', resolve));
  };
  await Promise.all(Array.from({ length: 20 }, callInTurn));
  client.close();
}

/** The calls a second that the server answers to 20 busy clients, in the better of two seconds. */
export async function capacityOf(port: number, work: Work, connections: Connections): Promise<number> {
  await warmUp(port, connections);
  const client = new Client(port, connections);
  const start = performance.now();
  const answered = [0, 0];
  const callInTurn = async (): Promise<void> => {
    for (;;) {
      await new Promise((resolve) => client.get(`/normal/${work}`, resolve));
      const second = Math.floor((performance.now() - start) / 1000);
      if (second >= answered.length) return;
      answered[second]++;
    }
  };
  await Promise.all(Array.from({ length: 20 }, callInTurn));
  client.close();
  return Math.max(...answered);
}

/** At random times, as calls of many clients come. A quarter are low, and one in twenty is critical. */
function callsOf({ perSecond, seconds, burst = 0 }: Phase): Call[] {
  const spread = Array.from({ length: (perSecond - burst) * seconds }, () => Math.random() * seconds * 1000);
  const bursts = Array.from({ length: burst * Math.floor(seconds) }, (_, i) => Math.floor(i / burst) * 1000);
  return [...spread, ...bursts]
    .sort((a, b) => a - b)
    .map((at, i) => ({ at, priority: i % 20 === 1 ? 'critical' : i % 4 === 0 ? 'low' : 'normal' }));
}

/** Speaks just enough HTTP. Node's own client would cost more than the server does. */
export class Client {
  readonly #all = new Set<Socket>();
  readonly #free: Socket[] = [];

  constructor(
    private readonly port: number,
    private readonly connections: Connections,
  ) {}

  /** Each connection makes one call, so that the server has accepted it. */
  async open(count: number): Promise<void> {
    while (this.#free.length < count) {
      const socket = this.#connect();
      socket.write(this.#request('/critical/none'));
      await once(socket, 'data');
      this.#free.push(socket);
    }
  }

  get(path: string, answered: (status: number) => void): void {
    if (this.#free.length === 0 && this.#all.size >= MAX_CONNECTIONS) return;
    const socket = this.#free.pop() ?? this.#connect();
    socket.write(this.#request(path));
    // Each answer is small, and comes in one piece.
    socket.once('data', (data: Buffer) => {
      if (this.connections === 'open') this.#free.push(socket);
      answered(Number(data.toString('latin1', 9, 12)));
    });
  }

  close(): void {
    for (const socket of this.#all) socket.destroy();
  }

  #request(path: string): string {
    const connection = this.connections === 'open' ? 'keep-alive' : 'close';
    return `GET ${path} HTTP/1.1\r\nHost: localhost\r\nConnection: ${connection}\r\n\r\n`;
  }

  #connect(): Socket {
    const socket = connect({ host: '127.0.0.1', port: this.port, noDelay: true });
    this.#all.add(socket);
    // A call whose connection fails stays unanswered.
    return socket.on('error', () => {}).on('close', () => this.#all.delete(socket));
  }
}
