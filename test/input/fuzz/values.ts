import fc from 'fast-check';
import type { JsonSchema } from '../../../src/adapters/catalog/json-schema.js';
import { ODD_AMOUNTS, ODD_CURSORS, ODD_JSON, ODD_NUMBERS, ODD_TEXTS, ODD_TIMES } from './odd-values.js';
import type { Stage } from './stage.js';

export type Input = Record<string, unknown>;
type Schema = JsonSchema & { minimum?: number; oneOf?: Schema[] };

/** Where a value goes: a field of an operation, route or tool. */
interface Place {
  stage: Stage;
  target: string;
  field: string;
}

const TIME = /(At|_at|^since|^until|deadline|(ed|_)(after|before))$/i;
const CURSOR = /^(after|before|cursor)$/;
const among = (values: unknown[]) => fc.constantFrom(...values);
const weighted = (...choices: [number, fc.Arbitrary<unknown>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

function formsOf(schema: Schema): Schema[] {
  const forms = (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf);
  return forms ?? [schema.type].flat().map((type) => ({ ...schema, type }));
}

function isAmount(schema: Schema) {
  const types = formsOf(schema).map(({ type }) => type);
  return types.includes('string') && types.includes('number');
}

function fieldsOf(schema: Schema, place: Place, valueOf: typeof likely) {
  const fields = Object.entries(schema.properties ?? {});
  return Object.fromEntries(fields.map(([field, inner]) => [field, valueOf(inner, { ...place, field })]));
}

function likelyText({ format }: Schema, { stage, target, field }: Place) {
  if (format === 'date-time' || TIME.test(field)) return fc.constant(stage.tomorrow);
  const known = stage.valuesFor(field, target);
  return known.length > 0 ? among(known) : fc.nat(1e9).map((number) => `w${number}`);
}

/** A value that a client who has read the docs might send. */
function likely(schema: Schema, place: Place): fc.Arbitrary<unknown> {
  if (isAmount(schema)) return among(['1', 2, '0.5']);
  const [form] = formsOf(schema);
  if (form.enum ?? form.const) return among(form.enum ?? [form.const]);
  if (form.type === 'string') return likelyText(form, place);
  if (form.type === 'boolean') return fc.boolean();
  if (form.type === 'array') return fc.array(likely(form.items ?? {}, place), { minLength: 1, maxLength: 2 });
  if (form.type === 'integer' || form.type === 'number') return among([1, 2, 5]);
  if (!form.properties) return fc.constant({ title: 'News', body: 'Much' });
  return fc.record(fieldsOf(form, place, likely), { requiredKeys: form.required ?? [] });
}

function oddOfItsType(schema: Schema, place: Place): fc.Arbitrary<unknown> {
  if (isAmount(schema)) return among(ODD_AMOUNTS);
  const [form] = formsOf(schema);
  if (form.enum || form.type === 'boolean') return likely(form, place);
  if (form.type === 'integer' || form.type === 'number') return among(ODD_NUMBERS);
  if (form.type === 'array') {
    const repeated = fc.tuple(likely(form.items ?? {}, place), among([0, 2, 300]));
    return fc.oneof(
      fc.array(odd(form.items ?? {}, place), { minLength: 1, maxLength: 3 }),
      repeated.map(([item, count]) => Array(count).fill(item)),
    );
  }
  if (form.properties) return likely(form, place).chain((base) => nearly(form, place, base as Input));
  if (form.type !== 'string') {
    const key = among([
      'title',
      'body',
      'url',
      'items',
      'text',
      ...ODD_TEXTS.slice(0, 10),
    ]) as fc.Arbitrary<string>;
    const members = fc.dictionary(key, among([...ODD_JSON, ...ODD_TEXTS]), { maxKeys: 3 });
    return fc.oneof(among(ODD_JSON), members);
  }
  if (form.format === 'date-time' || TIME.test(place.field)) return among(ODD_TIMES);
  const real = likelyText(form, place).map(String);
  const spoil = (text: string) => [
    text.toUpperCase(),
    ` ${text}\n`,
    `${text}0`,
    text.slice(0, -1),
    `@${text}`,
  ];
  return weighted(
    [6, among(ODD_TEXTS)],
    [CURSOR.test(place.field) ? 12 : 0, among(ODD_CURSORS)],
    [2, among(place.stage.ids)],
    [2, real.chain((text) => among(spoil(text)))],
    [1, fc.string({ unit: 'binary' })],
  );
}

/** Mostly of the right type, since the wrong one gets no further than validation. */
function odd(schema: Schema, place: Place): fc.Arbitrary<unknown> {
  return weighted([12, oddOfItsType(schema, place)], [2, among([null, undefined])], [1, among(ODD_JSON)]);
}

/** `base` with its required fields filled in, and another try at some of those that a refusal named, or at any. */
export function repaired(schema: Schema, place: Place, base: Input, complaint: string): fc.Arbitrary<Input> {
  const fresh = fieldsOf(schema, place, likely);
  const names = Object.keys(fresh);
  const isRequired = (name: string) => schema.required?.includes(name);
  const missing = names.filter((name) => isRequired(name) && !(name in base));
  const named = names.filter((name) => new RegExp(`\\b${name}\\\\"`).test(complaint));
  const suspects = named.length > 0 ? named : names.filter(() => complaint !== '' && missing.length === 0);
  const changes = fc.subarray(suspects, { minLength: Math.min(1, suspects.length) }).chain((chosen) => {
    const tries = [...missing, ...chosen].map((name) => [
      name,
      isRequired(name) || (named.includes(name) && !(name in base))
        ? fresh[name]
        : fc.option(fresh[name], { nil: undefined, freq: 2 }),
    ]);
    return fc.record(Object.fromEntries(tries));
  });
  return changes.map((changed) => JSON.parse(JSON.stringify({ ...base, ...changed })));
}

/** `base`, with one field made odd and up to two others given likely values. */
export function nearly(schema: Schema, place: Place, base: Input): fc.Arbitrary<Input> {
  const fields = Object.entries(schema.properties ?? {});
  if (fields.length === 0) return fc.constant(base);
  const change = (valueOf: typeof likely) =>
    fc
      .constantFrom(...fields)
      .chain(([field, inner]) => valueOf(inner, { ...place, field }).map((value) => [field, value]));
  return fc
    .tuple(fc.array(change(likely), { maxLength: 2 }), change(odd))
    .map(([others, oddOne]) => ({ ...base, ...Object.fromEntries([...others, oddOne]) }));
}
