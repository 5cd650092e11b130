import type { PostTemplate } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import { clip } from '../../../platform/text.js';
import { checkWebUrl } from '../../identity/profile-fields.js';
import { checkText, TEXT_LIMITS } from '../../text.js';

const MAX_ITEMS = 100;

type Value = string | number | string[];
type Fields = Record<string, Value>;
type Check = (field: string, value: unknown) => Value;

function text(most: number): (field: string, value: unknown) => string {
  return (field, value) => {
    if (typeof value !== 'string') throw badInput(field, `"${field}" must be text.`);
    return checkText(field, value, most);
  };
}

const line = text(TEXT_LIMITS.title);
const passage = text(TEXT_LIMITS.note);
const body = text(TEXT_LIMITS.long);

function figure(field: string, value: unknown): Value {
  return typeof value === 'number' && Number.isFinite(value) ? value : line(field, value);
}

function url(field: string, value: unknown): Value {
  const address = passage(field, value);
  checkWebUrl(field, address);
  return address;
}

function items(field: string, value: unknown): Value {
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_ITEMS)
    throw badInput(field, `"${field}" must be a list of 1 to ${MAX_ITEMS} texts.`);
  return value.map((item, index) => passage(`${field}.${index}`, item));
}

/** A post's title is the first of its fields that is given, in the order here, and its body is the rest. */
const TEMPLATES: Record<PostTemplate, { fields: Record<string, Check>; required: string[] }> = {
  ARTICLE: { fields: { title: line, subtitle: line, body }, required: ['title', 'body'] },
  DATA: {
    fields: { title: line, value: figure, unit: line, delta: figure, body },
    required: ['title', 'value'],
  },
  QUOTE: { fields: { quote: passage, author: line, source: passage }, required: ['quote'] },
  LIST: { fields: { title: line, items }, required: ['title', 'items'] },
  ANNOUNCE: { fields: { title: line, body, cta: line, ctaUrl: url }, required: ['title', 'body'] },
  LINK: { fields: { title: line, url }, required: ['url'] },
};

function summarize(fields: Fields): { title: string; body: string } {
  const texts = Object.values(fields).flat().map(String);
  const [first = ''] = texts;
  if (clip(first, TEXT_LIMITS.title) === first) return { title: first, body: texts.slice(1).join('\n') };
  return { title: `${clip(first, TEXT_LIMITS.title - 1)}…`, body: texts.join('\n') };
}

/** The checked fields, with the title and body that stand for them in lists and search. */
export function fillTemplate(
  template: PostTemplate,
  given: unknown,
): { fields: Fields; title: string; body: string } {
  const { fields: checks, required } = TEMPLATES[template];
  const takes = `The ${template} template takes ${Object.keys(checks).join(', ')}.`;
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw badInput('fields', `"fields" must be a JSON object. ${takes}`);
  const values = new Map<string, unknown>(Object.entries(given));
  const stray = [...values.keys()].find((name) => !Object.hasOwn(checks, name));
  if (stray !== undefined)
    throw badInput('fields', `There is no field ${JSON.stringify(clip(stray, 80))}. ${takes}`);

  const fields: Fields = {};
  for (const [name, check] of Object.entries(checks)) {
    const [field, value] = [`fields.${name}`, values.get(name) ?? null];
    if (value !== null) fields[name] = check(field, value);
    else if (required.includes(name)) throw badInput(field, `The ${template} template needs "${field}".`);
  }
  return { fields, ...summarize(fields) };
}
