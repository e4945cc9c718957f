import { andThen, type MaybeAsync } from '../../base/scheduling/maybe-async.js';
import { rawResponse, type Untyped, type IncomingCall } from '../incoming-call.js';

/** These start an answer that goes out later: after Fastify's hooks, a template or a file. */
const SLOW_SENDERS = ['send', 'render', 'sendFile'];

/** Each response is watched once, although every field of a GraphQL query may be refused on it. */
const watches = new WeakMap<object, () => boolean>();

/** Runs the user's `handler`, and tells whether the call has been answered. */
export function handlerAnswers(
  run: (response: unknown) => unknown,
  { response, socket }: IncomingCall,
): MaybeAsync<boolean> {
  if (!response) return andThen(run(socket), () => false);
  let isAnswered = watches.get(response);
  if (isAnswered?.()) return true;
  if (!isAnswered) watches.set(response, (isAnswered = watch(response)));

  const result = run(response);
  // Fastify's reply is a thenable that waits to be sent, and `reply.header(…)` returns it.
  return andThen(result === response ? undefined : result, isAnswered);
}

function watch(response: Untyped): () => boolean {
  let isSending = false;
  for (const method of SLOW_SENDERS) {
    const send = response[method];
    if (typeof send !== 'function') continue;
    response[method] = (...args: unknown[]): Untyped => {
      isSending = true;
      return send.apply(response, args);
    };
  }
  return () => isSending || rawResponse(response).headersSent;
}
