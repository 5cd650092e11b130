import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingHttpHeaders } from 'node:http';
import {
  type Attributes,
  type Context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import type { TracerProvider } from '@opentelemetry/sdk-trace';
import type { Config } from '../config/settings.js';
import { codeOf } from '../errors.js';
import type { Logger } from '../logger.js';
import { VERSION } from '../package.js';
import { createProvider } from './exporter.js';

const propagator = new W3CTraceContextPropagator();

/** A span, and the request that it belongs to. */
export class Step {
  isOpen = true;
  readonly context: Context;

  constructor(
    private readonly span: Span,
    readonly requestId: string,
  ) {
    this.context = trace.setSpan(ROOT_CONTEXT, span.setAttribute('guildhall.request_id', requestId));
  }

  /** `fault` is a code. An error's message may quote a user's text, so none is recorded. */
  end(attributes: Attributes = {}, fault?: string): void {
    this.isOpen = false;
    if (fault) this.span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute('error.type', fault);
    this.span.setAttributes(attributes).end();
  }
}

/** One node's traces. Import only its type: the module is loaded when the settings name a collector. */
export class Tracing {
  readonly #provider: TracerProvider;
  readonly #tracer: Tracer;
  readonly #current = new AsyncLocalStorage<Step | undefined>();

  constructor(url: string, config: Config, logger: Logger) {
    this.#provider = createProvider(url, config, logger);
    this.#tracer = this.#provider.getTracer('guildhall', VERSION);
  }

  /** Continues the caller's trace, if it names one. `tracestate` is left behind, since it is the caller's text. */
  serve(name: string, attributes: Attributes, requestId: string, { traceparent }: IncomingHttpHeaders): Step {
    const parent = propagator.extract(ROOT_CONTEXT, { traceparent }, defaultTextMapGetter);
    return new Step(this.#tracer.startSpan(name, { kind: SpanKind.SERVER, attributes }, parent), requestId);
  }

  begin(name: string, attributes: Attributes, parent: Step, kind = SpanKind.INTERNAL): Step {
    return new Step(this.#tracer.startSpan(name, { kind, attributes }, parent.context), parent.requestId);
  }

  /** Makes `step` the parent of the calls that `work` makes, until it ends. */
  within<Result>(step: Step, work: () => Result): Result {
    return this.#current.run(step, work);
  }

  /** Records a call to another service, if an operation makes it. `work` gets the headers that continue the trace. */
  async call<Result>(
    name: string,
    attributes: Attributes,
    work: (headers: Record<string, string>) => Promise<Result>,
  ): Promise<Result> {
    const parent = this.#current.getStore();
    // Background work inherits the context of whichever operation once set it off.
    if (!parent?.isOpen) return work({});
    const step = this.begin(name, attributes, parent, SpanKind.CLIENT);
    try {
      const result = await this.#current.run(undefined, work, headersOf(step));
      step.end();
      return result;
    } catch (error) {
      step.end({}, codeOf(error) ?? '_OTHER');
      throw error;
    }
  }

  /** The headers that continue the running operation's trace. */
  headers(): Record<string, string> {
    const step = this.#current.getStore();
    return step?.isOpen ? headersOf(step) : {};
  }

  /** Sends the spans that are left. A failure has been logged, and must not fail the stop. */
  async close(): Promise<void> {
    this.#current.disable();
    await this.#provider.shutdown().catch(() => {});
  }
}

function headersOf({ context }: Step): Record<string, string> {
  const headers = {};
  propagator.inject(context, headers, defaultTextMapSetter);
  return headers;
}
