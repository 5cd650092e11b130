import type { IncomingMessage } from 'node:http';
import { type ApiError, badInput, messageOf, overLimit } from '../../platform/errors.js';
import { KB, MAX_BODY_BYTES, MB, TIME_LIMITS_MS } from '../../platform/limits.js';
import { decodeText } from '../../platform/text.js';
import type { Admission } from '../admission/admission.js';
import type { Meter } from '../admission/meter.js';
import { type JsonSize, measureJson } from '../json.js';

const meters = new WeakMap<IncomingMessage, Meter>();

/** Has the body weighed as it is read, unless it is too short to matter. Clear the meter when the request is over. */
export function meterBody(request: IncomingMessage, admission: Admission): Meter | undefined {
  const { 'content-length': length = 0, 'transfer-encoding': chunked } = request.headers;
  if (!chunked && Number(length) <= KB) return undefined;
  const meter = admission.meter(request);
  meters.set(request, meter);
  return meter;
}

function tooLarge(most: number): ApiError {
  return overLimit(
    'body',
    `The request body is over ${most} bytes (${Math.floor(most / MB)} MB). Send less at a time.`,
  );
}

/** Gives up as soon as the body is too large or too slow, or the node has no room, and keeps none of the rest. */
export function readBody(request: IncomingMessage, most = MAX_BODY_BYTES): Promise<Buffer> {
  const declared = Number(request.headers['content-length']);
  if (declared > most) return Promise.reject(tooLarge(most));
  const cutShort = (): ApiError => badInput('body', 'The request ended before its body did.');
  if (request.destroyed) return Promise.reject(cutShort());
  const meter = meters.get(request);
  const patienceMs = most > MAX_BODY_BYTES ? TIME_LIMITS_MS.request : TIME_LIMITS_MS.body;

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    // Joining a file's chunks would hold it twice. The system gives this memory only as it is written.
    const whole = declared > MAX_BODY_BYTES ? Buffer.allocUnsafe(declared) : undefined;
    let size = 0;
    const timer = setTimeout(
      () => giveUp(badInput('body', `The request body did not arrive within ${patienceMs / 1000} seconds.`)),
      patienceMs,
    );
    // A listener that stayed would keep the bytes for as long as the request lasts.
    function stop(): void {
      clearTimeout(timer);
      request.off('data', keep).off('end', finish).off('error', onError);
    }
    function giveUp(error: unknown): void {
      stop();
      reject(error);
    }
    function keep(chunk: Buffer): void {
      try {
        if ((size += chunk.length) > most) throw tooLarge(most);
        meter?.add(chunk.length);
        if (whole) chunk.copy(whole, size - chunk.length);
        else chunks.push(chunk);
      } catch (error) {
        meter?.clear();
        giveUp(error);
      }
    }
    function finish(): void {
      resolve(whole?.subarray(0, size) ?? Buffer.concat(chunks));
      stop();
    }
    function onError(): void {
      giveUp(cutShort());
    }
    request.on('data', keep).on('end', finish).on('error', onError);
  });
}

/** The body as text, by its byte-order mark or declared charset. */
export async function readText(request: IncomingMessage, most?: number): Promise<string> {
  const bytes = await readBody(request, most);
  const charset = /;\s*charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    throw badInput(
      'body',
      `The request body ${messageOf(error)}. Send UTF-8, or name the charset in Content-Type.`,
    );
  }
}

/** The text of a JSON body that is within the limits, and for whose values the node has room. */
export async function readJsonText(
  request: IncomingMessage,
  most?: number,
): Promise<JsonSize & { text: string }> {
  const text = await readText(request, most);
  const { weight, members } = measureJson(text);
  meters.get(request)?.add(weight);
  return { text, weight, members };
}

/** For text that has been measured. */
export function parseMeasured(text: string, field = 'body'): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput(field, `The request's ${field} is not valid JSON: ${messageOf(error)}`);
  }
}

export function parseJson(text: string, field?: string): unknown {
  measureJson(text);
  return parseMeasured(text, field);
}

export async function readJson(request: IncomingMessage, most?: number): Promise<unknown> {
  return parseMeasured((await readJsonText(request, most)).text);
}
