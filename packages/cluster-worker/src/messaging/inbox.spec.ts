import { AsyncLocalStorage } from 'node:async_hooks';
import { Inbox } from './inbox.js';

it('starts each handler with no context of the sender, of another handler or of an earlier message', async () => {
  const tenant = new AsyncLocalStorage();
  const inbox = new Inbox({ name: 'worker' } as never, console, () => {});
  const seen = [];
  const handler = () => {
    seen.push(tenant.getStore());
    tenant.enterWith('A');
  };
  inbox.add('topic', handler);
  inbox.add('topic', handler);
  tenant.run('sender', () => {
    inbox.deliver({ topic: 'topic' } as never);
    inbox.deliver({ topic: 'topic' } as never);
    seen.push(tenant.getStore());
  });
  await inbox.busy.idle();
  tenant.disable();
  expect(seen).toEqual([undefined, undefined, undefined, undefined, 'sender']);
});
