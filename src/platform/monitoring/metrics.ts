import { Counter, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.0025, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10];

/**
 * One node's metrics. A label's values come from the code, the schema or the settings, and never from a client.
 * docs/monitoring.md is generated from the names and descriptions.
 */
export class Metrics {
  readonly registry = new Registry();

  readonly responses = this.#counter(
    'http_responses_total',
    'HTTP responses, with those refused before any operation. Status 499 means that the client left first.',
    ['door', 'status'],
  );
  readonly operations = this.#counter(
    'operations_total',
    "Queries, mutations and openings of subscriptions. The code is the first error's, or OK.",
    ['door', 'type', 'field', 'code'],
  );
  readonly operationSeconds = new Histogram({
    ...this.#describe('operation_duration_seconds', 'How long they took, with any wait in line.', [
      'type',
      'field',
    ]),
    buckets: SECONDS,
  });
  readonly operationsUnderWay = this.#gauge(
    'operations_under_way',
    'Queries and mutations that are running or waiting in line.',
    ['state'],
  );
  readonly subscriptions = this.#gauge('subscriptions', 'Open subscriptions, at any door.');
  readonly sockets = this.#gauge('websockets', 'Open WebSockets.');
  readonly shed = this.#counter('shed_total', 'Work turned away because the node was full.', ['limit']);
  readonly rateLimited = this.#counter(
    'rate_limited_total',
    "Work turned away at an agent's or address's limit on requests, sockets or subscriptions.",
    ['limit'],
  );

  readonly databaseUp = this.#gauge('database_up', '1 if the database answered this scrape within a second.');
  readonly connections = this.#gauge('database_connections', "The pool's connections.", ['state']);
  readonly mostConnections = this.#gauge('database_connections_max', 'The size of the pool.');
  readonly waitingForConnection = this.#gauge('database_waiting', 'Work that waits for a connection.');

  readonly pendingDeliveries = this.#gauge(
    'deliveries_pending',
    'Push deliveries that are still to be made.',
  );
  readonly failedDeliveries = this.#gauge(
    'deliveries_failed',
    'Deliveries that failed for good and are still in the log.',
  );
  readonly oldestDelivery = this.#gauge('deliveries_oldest_seconds', 'The age of the oldest pending one.');
  readonly overdueDelivery = this.#gauge(
    'deliveries_overdue_seconds',
    'The longest that one has been due. A wait before a retry does not count.',
  );

  readonly timerFailures = this.#counter(
    'timer_failures_total',
    'Runs of a timer that failed, and rows that it could not settle.',
    ['timer'],
  );
  readonly subgraphUp = this.#gauge(
    'subgraph_up',
    '1 if the subgraph answered the last poll and its schema is the one served.',
    ['subgraph'],
  );
  readonly subgraphFailures = this.#counter(
    'subgraph_failures_total',
    'Queries and mutations to which a subgraph gave no GraphQL result.',
    ['subgraph'],
  );
  readonly build = this.#gauge('build_info', 'Always 1.', ['version']);

  #describe<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
  ): { name: string; help: string; labelNames: Label[]; registers: Registry[] } {
    return { name: `guildhall_${name}`, help, labelNames, registers: [this.registry] };
  }

  #counter<Label extends string>(name: string, help: string, labels: Label[]): Counter<Label> {
    return new Counter(this.#describe(name, help, labels));
  }

  #gauge<Label extends string = never>(name: string, help: string, labels: Label[] = []): Gauge<Label> {
    return new Gauge(this.#describe(name, help, labels));
  }
}

/** Returns the function that counts one more. The series starts at 0, or a rate would miss its first step. */
export function tally<Label extends string>(
  counter: Counter<Label>,
  labels: Record<Label, string>,
): () => void {
  counter.inc(labels, 0);
  return () => counter.inc(labels);
}
