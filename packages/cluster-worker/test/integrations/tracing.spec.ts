import { eventually } from '#support/eventually';
import { context, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createJobs, RetryLaterError } from '@penstock/cluster-worker/core';
import { tracing } from '@penstock/cluster-worker/opentelemetry';

const exporter = new InMemorySpanExporter();
const spans = (name) => exporter.getFinishedSpans().filter((span) => span.name === name);
const idOf = (span) => span.spanContext().spanId;
let jobs;

beforeEach(() => {
  exporter.reset();
  jobs = createJobs({ hooks: [tracing()], logger: false });
});
afterEach(() => jobs.close());

it('runs jobs while no SDK is registered', async () => {
  jobs.process('double', (n) => n * 2);
  expect(await jobs.run('double', 2)).toBe(4);
});

describe('with the SDK', () => {
  beforeAll(() => new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register());
  afterAll(() => [trace, context, propagation].forEach((api) => api.disable()));
  const tracer = trace.getTracer('test');

  it("puts the add, the attempt and the handler's spans into the caller's trace, with its baggage", async () => {
    jobs.process('mail', async () => {
      await new Promise(setImmediate);
      tracer.startSpan('smtp').end();
      return propagation.getBaggage(context.active()).getEntry('tenant').value;
    });
    const request = tracer.startSpan('request');
    const baggage = propagation.createBaggage({ tenant: { value: 'acme' } });
    const caller = propagation.setBaggage(trace.setSpan(context.active(), request), baggage);
    const job = await context.with(caller, () => jobs.add('mail', {}));
    expect(await job.result()).toBe('acme');

    const [[send], [process], [smtp]] = ['send mail', 'process mail', 'smtp'].map(spans);
    expect([send, process, smtp].map((span) => span.parentSpanContext.spanId)).toEqual(
      [request, send, process].map(idOf),
    );
    expect(smtp.spanContext().traceId).toBe(request.spanContext().traceId);
    expect(process.links.map((link) => link.context.spanId)).toEqual([idOf(send)]);
    expect([send.kind, process.kind]).toEqual([SpanKind.PRODUCER, SpanKind.CONSUMER]);
    const attributes = (operation) => ({
      'messaging.system': 'penstock',
      'messaging.operation.name': operation,
      'messaging.operation.type': operation,
      'messaging.destination.name': 'mail',
      'messaging.message.id': job.id,
    });
    expect(send.attributes).toEqual(attributes('send'));
    expect(process.attributes).toEqual({ ...attributes('process'), 'penstock.job.attempt': 1 });
  });

  it('has one span for an addMany, which is the parent of each job', async () => {
    jobs.process('mail', () => {});
    const handles = await jobs.addMany('mail', [{ data: 1 }, { data: 2 }]);
    await Promise.all(handles.map((job) => job.result()));
    const [send] = spans('send mail');
    expect(send.attributes['messaging.batch.message_count']).toBe(2);
    expect(spans('process mail').map((span) => span.parentSpanContext.spanId)).toEqual([
      idOf(send),
      idOf(send),
    ]);
  });

  it('marks a failed attempt as an error, but not a RetryLaterError', async () => {
    const errors = [new TypeError('no address'), new RetryLaterError(1)];
    const handler = () => (errors.length > 0 ? Promise.reject(errors.shift()) : 'sent');
    jobs.process('mail', handler, { attempts: 2, backoffMs: 1 });
    expect(await jobs.run('mail', {})).toBe('sent');
    const attempts = spans('process mail');
    expect(
      attempts.map(({ status, attributes }) => [
        status.code,
        attributes['error.type'],
        attributes['penstock.job.attempt'],
      ]),
    ).toEqual([
      [SpanStatusCode.ERROR, 'TypeError', 1],
      [SpanStatusCode.UNSET, undefined, 2],
      [SpanStatusCode.UNSET, undefined, 2],
    ]);
    expect(attempts[0].events).toMatchObject([{ attributes: { 'exception.message': 'no address' } }]);
  });

  it('ends the span of an attempt that times out, though its handler goes on', async () => {
    let finish;
    jobs.process('mail', () => new Promise((resolve) => (finish = resolve)), { timeoutMs: 10 });
    await jobs.add('mail', {});
    await eventually(() => expect(spans('process mail')).toHaveLength(1));
    finish();
    expect(spans('process mail')[0].attributes['error.type']).toBe('PENSTOCK_JOB_TIMEOUT');
  });

  it('marks an add that the engine refuses', async () => {
    await jobs.close();
    jobs = createJobs({ hooks: [tracing()], logger: false, maxWaiting: 1 });
    await expect(jobs.addMany('mail', [{ data: 1 }, { data: 2 }])).rejects.toThrow('PENSTOCK_QUEUE_FULL');
    expect(spans('send mail')[0].attributes['error.type']).toBe('PENSTOCK_QUEUE_FULL');
  });

  it("starts a trace of its own for a schedule's tick", async () => {
    await tracer.startActiveSpan('boot', async () => {
      jobs.process('digest', () => {});
      await jobs.schedule('digest', 'all', { everyMs: 1000 });
    });
    await eventually(() => expect(spans('process digest')).not.toEqual([]));
    expect(spans('process digest')[0].parentSpanContext).toBeUndefined();
  });
});
