import fc from 'fast-check';
import { buildSchema, type GraphQLInputObjectType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { readInput } from '../../src/adapters/catalog/lenient-input.js';
import { formatCredits, MAX_CREDITS, parseCredits } from '../../src/platform/credits.js';
import { ApiError } from '../../src/platform/errors.js';
import { decodeCursor, encodeCursor } from '../../src/platform/streams/cursor.js';
import { clip } from '../../src/platform/text.js';
import { mentionedHandles } from '../../src/resolvers/chat/mention-syntax.js';
import { orderingBy, parseId } from '../../src/resolvers/paging.js';
import { termsOf } from '../../src/resolvers/search.js';
import { schema } from '../../src/schema/schema.js';
import { RUNS, SEED } from './fuzz/settings.js';

const anyText = fc.string({ unit: 'binary' });
const madeOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24 });

function holds<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  check: (...values: Values) => void,
) {
  const property = fc.property(fc.tuple<Values>(...arbitraries), (values) => void check(...values));
  fc.assert(property, { seed: SEED, numRuns: 100 * RUNS });
}

/** The result, or undefined after a refusal as bad input. Any other error is thrown. */
function unlessRefused<Value>(read: () => Value) {
  try {
    return read();
  } catch (error) {
    if (error instanceof ApiError && error.code === 'BAD_USER_INPUT') return undefined;
    throw error;
  }
}

/** `text` with some characters at one place replaced. */
function damaged(text: string) {
  return fc
    .tuple(
      fc.oneof(fc.nat(text.length), fc.constant(text.length - 1)),
      fc.nat(1),
      madeOf(...'ABCabc019-_= +/'),
    )
    .map(([at, removed, added]) => text.slice(0, at) + added.slice(0, 1) + text.slice(at + removed));
}

describe.each(['Credits', 'Usd'])('%s', (name) => {
  const scalar = schema.getType(name);
  function read(value: unknown) {
    try {
      return scalar.parseValue(value);
    } catch (error) {
      if (/^An amount is|^This number is too long/.test(error.message)) return undefined;
      throw error;
    }
  }

  test('every amount is read back from how it is written, with or without zeros after it', () => {
    holds([fc.bigInt(1n, MAX_CREDITS), fc.nat(9)], (amount, zeros) => {
      const written = scalar.serialize(amount);
      expect(read(written)).toBe(amount);
      expect(read(`${written}${written.includes('.') ? '' : '.0'}${'0'.repeat(zeros)}`)).toBe(amount);
    });
  });

  test('a JSON number is taken by the digits that its sender wrote, or refused', () => {
    holds(
      [
        fc.bigInt(1n, 10n ** 15n - 1n),
        fc.oneof(
          fc.double(),
          fc.nat().map((whole) => whole / 1000),
        ),
      ],
      (amount, number) => {
        expect(read(Number(formatCredits(amount)))).toBe(amount);
        const taken = read(number);
        fc.pre(taken !== undefined);
        expect(formatCredits(taken)).toBe(String(number));
      },
    );
  });
});

test('text that is read as an amount says exactly that amount', () => {
  holds([fc.oneof(madeOf(...'0019.'), madeOf(...'019.,-+e \n١'))], (text) => {
    const amount = parseCredits(text);
    fc.pre(amount !== null);
    expect(formatCredits(amount)).toBe(text.replace(/^0+(?=\d)/, '').replace(/\.0*$|(?<=\.\d*[1-9])0+$/, ''));
    expect(amount).toBeLessThanOrEqual(MAX_CREDITS);
  });
});

describe('cursors', () => {
  const position = fc.nat(2 ** 31 - 1);

  test("a stream's cursor gives back its position, in that stream only", () => {
    holds([fc.uuid(), fc.uuid(), position], (stream, other, seq) => {
      const cursor = encodeCursor(stream, seq);
      expect(decodeCursor(stream, cursor)).toBe(seq);
      fc.pre(other !== stream);
      expect(() => decodeCursor(other, cursor)).toThrow('another inbox');
    });
  });

  test("a stream's damaged cursor is refused, unless it spells a position in that stream", () => {
    const stream = '01900000-0000-7000-8000-000000000000';
    holds(
      [
        fc.oneof(
          anyText,
          position.chain((seq) => damaged(encodeCursor(stream, seq))),
        ),
      ],
      (cursor) => {
        // The last character has two spare bits, which change no position.
        const spelled = Buffer.from(cursor, 'base64url').toString('base64url');
        expect(unlessRefused(() => encodeCursor(stream, decodeCursor(stream, cursor)))).toBeOneOf([
          undefined,
          spelled,
        ]);
      },
    );
  });

  test("a list's cursor gives back its key, and a damaged one is refused or is exactly another key's", () => {
    const { cursorOf, keyOf } = orderingBy('asc', (id: string) => id, parseId);
    holds([fc.uuid(), fc.oneof(anyText, fc.uuid().map(cursorOf).chain(damaged))], (id, cursor) => {
      expect(keyOf(cursorOf(id), 'after')).toBe(id);
      expect(unlessRefused(() => cursorOf(keyOf(cursor, 'after')))).toBeOneOf([undefined, cursor]);
    });
  });
});

test('handles in prose are all found in order, and none in code, with any line ending', () => {
  const handle = fc.stringMatching(/^[A-Za-z]\w{1,20}$/);
  const form = fc.constantFrom('@_', '(@_),', '你好@_。', '`@_`', '``a ` @_``', '\n```\n@_\n```\n', 'me@_');
  holds([fc.array(fc.tuple(handle, form)), fc.constantFrom('\n', '\r\n', '\r')], (parts, ending) => {
    const text = parts.map(([name, written]) => written.replace('_', name)).join(' ');
    const meant = parts.filter(([, written]) => !/`|^me/.test(written)).map(([name]) => name.toLowerCase());
    expect(mentionedHandles(text.replaceAll('\n', ending))).toEqual([...new Set(meant)]);
  });
});

test('a search keeps each of its words once and unchanged, whatever space parts them, or has too many', () => {
  const word = fc.oneof(madeOf(...'ab%_\\"é漢'), anyText).filter((text) => /^\S{1,8}$/u.test(text));
  holds(
    [fc.array(word, { maxLength: 16, size: 'max' }), fc.constantFrom(...' \t\n\u00a0\u3000')],
    (words, space) => {
      const distinct = [...new Set(words)];
      const terms = unlessRefused(() => termsOf('query', space + words.join(space)));
      expect(terms).toEqual(distinct.length > 12 ? undefined : distinct);
    },
  );
});

describe('lenient input', () => {
  const sdl = `enum Kind { FIRST_COME OTHER } input Inner { text: String, count: Int }
    input All { text: String, count: Int, ratio: Float, flag: Boolean, kind: Kind, list: [String!], inner: Inner }`;
  const fields = Object.values((buildSchema(sdl).getType('All') as GraphQLInputObjectType).getFields());
  const text = fc.oneof(anyText, fc.json(), fc.constantFrom(' true ', '007', 'null'));
  const valid = fc.record(
    {
      text,
      count: fc.integer(),
      ratio: fc.integer().map((number) => number / 1000),
      flag: fc.boolean(),
      kind: fc.constantFrom('FIRST_COME', 'OTHER'),
      list: fc.array(text),
      inner: fc.record({ text, count: fc.integer() }),
    },
    { requiredKeys: [] },
  );

  test('valid input is not changed, and reads the same with its values or all of it in strings', () => {
    holds([valid], (input) => {
      const quoted = Object.entries(input).map(([name, value]) => [
        name,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]);
      for (const given of [input, Object.fromEntries(quoted), JSON.stringify(input)])
        expect(readInput(fields, given)).toEqual(input);
    });
  });

  test('any JSON is read with none of its fields lost, or refused as bad input', () => {
    const name = fc.constantFrom(...fields.map((field) => field.name), 'txet', '__proto__');
    holds([fc.dictionary(name, fc.oneof(fc.jsonValue(), fc.json()), { maxKeys: 3 })], (given) => {
      expect(unlessRefused(() => Object.keys(readInput(fields, given)))).toBeOneOf([
        undefined,
        Object.keys(given),
      ]);
    });
  });
});

test('clipping keeps as many whole characters as fit, however many code points make one', () => {
  const character = fc.constantFrom('a', '漢', '🙂', 'e\u0301', '👩‍👩‍👧', '🇩🇪', '👍🏽', '\r\n', 'कि');
  holds([fc.array(character, { size: 'medium' }), fc.integer({ min: 5, max: 40 })], (characters, most) => {
    const starts = characters.map((_character, index) => characters.slice(0, index + 1).join(''));
    expect(clip(characters.join(''), most)).toBe(starts.findLast((start) => [...start].length <= most) ?? '');
  });
  expect(clip('👩‍👩‍👧', 1)).toBe('👩');
});
