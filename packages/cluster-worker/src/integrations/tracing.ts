import {
  context,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Attributes,
  type Span,
} from '@opentelemetry/api';
import { messageOf } from '@penstock/rate-limit/internal-base';
import type { JobHook } from '../jobs/hooks.js';
import { retryDelayOf } from '../jobs/retry-later-error.js';
import { VERSION } from '../version.js';

/**
 * A hook that traces jobs with OpenTelemetry: a span `send NAME` for each add, and a span `process NAME` for each
 * attempt, in the trace that added the job. It uses the global tracer provider and propagator.
 *
 * @example
 * ClusterWorkerModule.forRoot({ hooks: [tracing()] })
 */
export function tracing(): JobHook<Record<string, string> | undefined> {
  const tracer = trace.getTracer('@penstock/cluster-worker', VERSION);
  return {
    name: 'opentelemetry',

    aroundAdd({ name }, next) {
      const options = { kind: SpanKind.PRODUCER, attributes: attributesOf('send', name) };
      return tracer.startActiveSpan(`send ${name}`, options, (span) =>
        endAfter(span, async () => {
          const added = await next();
          if (typeof added === 'string') span.setAttribute('messaging.message.id', added);
          if (Array.isArray(added)) span.setAttribute('messaging.batch.message_count', added.length);
          return added;
        }),
      );
    },

    capture() {
      const carrier = {};
      propagation.inject(context.active(), carrier);
      return Object.keys(carrier).length > 0 ? carrier : undefined;
    },

    around({ id, name, attempt, signal }, next, captured) {
      const parent = propagation.extract(ROOT_CONTEXT, captured ?? {});
      const sender = trace.getSpanContext(parent);
      const options = {
        kind: SpanKind.CONSUMER,
        attributes: {
          ...attributesOf('process', name),
          'messaging.message.id': id,
          'penstock.job.attempt': attempt,
        },
        links: sender ? [{ context: sender }] : [],
      };
      return tracer.startActiveSpan(`process ${name}`, options, parent, (span) =>
        endAfter(span, next, signal),
      );
    },
  };
}

function attributesOf(operation: 'send' | 'process', name: string): Attributes {
  return {
    'messaging.system': 'penstock',
    'messaging.operation.name': operation,
    'messaging.operation.type': operation,
    'messaging.destination.name': name,
  };
}

/** An attempt that times out or is cancelled has failed at that moment, whatever its handler goes on to do. */
async function endAfter(span: Span, work: () => Promise<unknown>, signal?: AbortSignal): Promise<unknown> {
  const end = (failure?: { error: unknown }): void => {
    if (!span.isRecording()) return;
    if (failure) recordError(span, failure.error);
    span.end();
  };
  const aborted = (): void => end({ error: signal?.reason });
  if (signal?.aborted) aborted();
  signal?.addEventListener('abort', aborted);
  try {
    const result = await work();
    end();
    return result;
  } catch (error) {
    end(retryDelayOf(error) === undefined ? { error } : undefined);
    throw error;
  } finally {
    signal?.removeEventListener('abort', aborted);
  }
}

function recordError(span: Span, error: unknown): void {
  const { code, name = '_OTHER', stack } = Object(error) as NodeJS.ErrnoException;
  const message = messageOf(error);
  span.recordException({ name, message, stack });
  span.setAttribute('error.type', String(code ?? name));
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}
