import fc from 'fast-check';
import { ClusterStore, Limiter, MemoryStore, serveStore } from '../../core.js';
import { describeStore } from '../../testing.js';
import { StoreServer } from './store-server.js';
import { doublesIn, readVerdict, writePolicy, type Reply } from './protocol.js';

const policies = [writePolicy(new Limiter({ name: 'api', max: 2 }).policy)];

/** As it would arrive: through JSON. */
function ask(request, store = new MemoryStore()) {
  const message = JSON.parse(JSON.stringify({ id: 'a1', version: 1, policies, ...request }));
  return new Promise<Reply>((resolve) => new StoreServer(store).answer(message, resolve));
}

it('refuses a request of an unknown version by name', async () => {
  const { failure } = await ask({ version: 2, operations: [0, 0, 'a', 1] });
  expect(failure).toEqual({ code: 'PENSTOCK_UNKNOWN_FORMAT', message: expect.stringContaining('format 2') });
});

it('answers any operation with a value or a coded error, and its neighbours as usual', async () => {
  const part = fc.oneof(fc.nat(8), fc.constantFrom('acquire', 'renew', 'release', 'b'), fc.jsonValue());
  const neighbour = [0, 0, 'neighbour', 1];
  const property = fc.asyncProperty(fc.tuple(part, part, part, part), async (odd) => {
    const { verdicts, others } = await ask({ operations: [...neighbour, ...odd, ...neighbour] });
    const cells = doublesIn(Buffer.from(verdicts, 'base64'));
    expect([0, 2].map((index) => readVerdict(cells, index).remaining)).toEqual([1, 0]);
    expect(others[1]?.['code'] ?? `limit ${readVerdict(cells, 1).limit}`).toMatch(/^(PENSTOCK_|limit [02]$)/);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('explains a ClusterStore without a primary', async () => {
  await expect(new Limiter({ store: new ClusterStore() }).consume('a')).rejects.toThrow('call serveStore()');
});

describe('in the process that serves', () => {
  let served;
  beforeAll(() => void (served = serveStore()));
  afterAll(() => served.close());

  it('refuses to serve twice', () => expect(() => serveStore()).toThrow('PENSTOCK_ALREADY_SERVING'));

  describeStore('ClusterStore', () => new ClusterStore());
});
