import { GatewayHub } from './gateway-hub.js';

function setUp() {
  const warnings = [];
  const hub = new GatewayHub({ warn: (line) => warnings.push(line) });
  const attach = () => {
    const process = { received: [], backlog: 0 };
    const channel = {
      send: (each) => process.received.push(each),
      onMessage: (send) => (process.send = send),
    };
    return Object.assign(process, hub.attach(channel, process));
  };
  return { warnings, attach };
}

it('warns only when two live workers serve one port and path', () => {
  const { warnings, attach } = setUp();
  const serve = (workerId, port) => {
    const process = attach();
    process.send({ type: 'unshared', workerId, port, path: '/socket.io' });
    return process;
  };
  serve(1, 3000).exited();
  serve(2, 3000);
  serve(2, 3000); // Its replacement, during a reload.
  serve(3, 4000);
  expect(warnings).toEqual([]);
  serve(4, 3000);
  serve(5, 3000);
  expect(warnings).toEqual([expect.stringMatching(/port 3000.*PENSTOCK_GATEWAY_NOT_SHARED/)]);
});

it("drops what a worker doesn't read, and goes on serving the others", () => {
  const { warnings, attach } = setUp();
  const [sender, stuck, reading] = ['a', 'b', 'c'].map((id) => {
    const process = attach();
    process.send({ type: 'join', id, group: 'chat' });
    return process;
  });
  stuck.backlog = 65 * 1024 * 1024;
  sender.send({ type: 'publish', from: { id: 'a', group: 'chat' }, payload: { json: '1' } });
  const deliveriesOf = ({ received }) => received.filter(({ type }) => type === 'delivery').length;
  expect([sender, stuck, reading].map(deliveriesOf)).toEqual([0, 0, 1]);
  expect(warnings).toEqual([expect.stringContaining('PENSTOCK_QUEUE_FULL')]);
});
