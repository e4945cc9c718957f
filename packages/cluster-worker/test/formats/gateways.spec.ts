import { readFileSync } from 'node:fs';
import { fromPayload } from '../../src/integrations/socket-io/binary-json.js';
import { IpcTransport } from '../../src/messaging/transport/ipc-transport.js';
import { GatewayHub } from '../../src/supervisor/gateways/gateway-hub.js';

it("reads a worker's socket.io messages of version 1", () => {
  const [sent, warnings] = [[], []];
  const hub = new GatewayHub({ warn: (line) => warnings.push(line) });
  const transport = new IpcTransport(({ batch }) => sent.push(...batch.flatMap(([, messages]) => messages)));
  hub.attach(transport.channel(hub.channel), transport);
  transport.receive(JSON.parse(readFileSync(new URL('./gateways-v1.json', import.meta.url), 'utf8')));
  transport.flush();

  const [a, b] = ['000000000000000a', '000000000000000b'];
  const received = sent.filter(({ to }) => to === b);
  expect(received).toMatchObject([{ ids: [a, b] }, { type: 'delivery', from: a }, { ids: [b] }]);
  expect(String(fromPayload(received[1].payload).file)).toBe('hi');
  expect(warnings).toHaveLength(1);
});
