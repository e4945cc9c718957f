import { checkTopic } from '../../messaging/address.js';
import { markMethod } from '../discovery.js';

/** @internal */
export const ON_MESSAGE = Symbol.for('penstock.cluster-worker.on-message');

/**
 * Makes a method of a provider or controller handle a topic. It is called with the payload and the sender, and
 * what it returns or throws is the reply to a request. Of an Observable, the last value is the reply.
 */
export function OnMessage(topic: string): MethodDecorator {
  checkTopic(topic);
  return (prototype, method) => markMethod(ON_MESSAGE, topic, prototype, method);
}
