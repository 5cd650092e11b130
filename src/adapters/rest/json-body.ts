import type { IncomingMessage } from 'node:http';
import { parseJson, parseMeasured, readJsonText } from '../../gateway/http/body.js';
import { badInput } from '../../platform/errors.js';
import { isRecord } from '../catalog/lenient-input.js';

const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]/g;

/** The members of a valid JSON object as written. JSON.parse would keep only the last of two with one name. */
function membersOf(json: string): [name: string, value: unknown][] {
  const members: [string, unknown][] = [];
  let depth = 0;
  let start = json.indexOf('{') + 1;
  for (const { 0: token, index } of json.matchAll(STRING_OR_PUNCTUATION)) {
    if (depth === 1 && (token === ',' || token === '}')) {
      members.push(...Object.entries(JSON.parse(`{${json.slice(start, index)}}`) as object));
      start = index + 1;
    }
    if (token === '{' || token === '[') depth += 1;
    if (token === '}' || token === ']') depth -= 1;
  }
  return members;
}

/** The body is JSON whatever its content type says, since `curl -d` calls everything a form. */
export async function bodyFields(
  request: IncomingMessage,
  most?: number,
): Promise<[name: string, value: unknown][]> {
  const { text, members } = await readJsonText(request, most);
  if (!text.trim()) return [];
  const body = parseMeasured(text);
  if (body === null) return [];
  if (isRecord(body)) return Object.keys(body).length === members ? Object.entries(body) : membersOf(text);
  if (typeof body === 'string' && body.trimStart().startsWith('{') && parseJson(body)) return membersOf(body);
  throw badInput('body', 'The request body must be a JSON object of named fields.');
}
