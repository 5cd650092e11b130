import { type ExecutionResult, getOperationAST } from 'graphql';
import { isErrorCode } from '../../platform/errors.js';
import type { Step, Tracing } from '../../platform/monitoring/tracing.js';
import type { Services } from '../../platform/services.js';
import { arrivalOf } from '../arrival.js';
import type { Caller } from '../caller.js';
import type { Operation } from '../graph.js';
import { rootFieldOf } from './root-field.js';

/** The other codes are refusals, which say that the server works. */
const FAULTS = new Set(['INTERNAL', 'UNAVAILABLE']);

type Kind = Record<'type' | 'field', string>;

/** The operation's name is left out, because the client chooses it. */
function kindOf({ document, operationName }: Operation): Kind {
  const operation = getOperationAST(document, operationName);
  if (!operation) return { type: '(none)', field: '(none)' };
  return { type: operation.operation, field: rootFieldOf(document, operation.selectionSet) };
}

function codeIn({ errors }: ExecutionResult): string {
  if (!errors?.[0]) return 'OK';
  const { code } = errors[0].extensions;
  return isErrorCode(code) ? code : 'BAD_USER_INPUT';
}

function beginStep(tracing: Tracing, { type, field }: Kind, { request, requestId }: Caller): Step {
  const { door, step } = arrivalOf(request);
  const name = `${type} ${field}`;
  const attributes = { 'graphql.operation.type': type, 'guildhall.field': field, 'guildhall.door': door };
  // A socket may last for days, so its operations do not hang from the request that opened it.
  return step && door !== 'websocket'
    ? tracing.begin(name, attributes, step)
    : tracing.serve(name, attributes, requestId, request.headers);
}

/** Counts, times, traces and logs an operation at any door. `run` must not throw. */
export async function watchOperation<Result extends object>(
  { logger, metrics, tracing }: Services,
  operation: Operation & { caller: Caller },
  run: () => Promise<Result>,
): Promise<Result> {
  const started = performance.now();
  const { caller } = operation;
  const kind = kindOf(operation);
  const step = tracing && beginStep(tracing, kind, caller);
  const result = await (step ? tracing.within(step, run) : run());

  const ms = performance.now() - started;
  const code = codeIn(result);
  const { door, requestId: arrivedAs } = arrivalOf(caller.request);
  metrics.operations.inc({ door, type: kind.type, field: kind.field, code });
  metrics.operationSeconds.observe(kind, ms / 1000);
  step?.end({ 'guildhall.code': code }, FAULTS.has(code) ? code : undefined);
  if (logger.isLevelEnabled('debug')) {
    const { requestId } = caller;
    const socketId = door === 'websocket' ? arrivedAs : undefined;
    logger.debug({ requestId, socketId, door, ...kind, code, ms: Math.round(ms) }, 'operation');
  }
  return result;
}
