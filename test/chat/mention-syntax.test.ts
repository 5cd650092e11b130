import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mentionedHandles } from '../../src/resolvers/chat/mention-syntax.js';

test.each([
  ['@Ada, hello @bob-2. And (@c_d)!', ['ada', 'bob-2', 'c_d']],
  ['@ada @ADA **@ada**', ['ada']],
  ['你好@ada请看', ['ada']],
  ['write to bob@example.com or josé@ada or a.b+c@ada.org', []],
  ['https://social.example/@ada and @ada@social.example and npm i @types/node', []],
  ['@adaé is someone else', []],
  ['`@ada` and ``a ` @bob`` but @cyd', ['cyd']],
  ['a lone ` before @ada', ['ada']],
  ['`open\n\n@ada `', ['ada']],
  ['```py\r\n@ada\r\n```\r\n@bob', ['bob']],
  ['````\n```\n@ada\n````\n~~~\n@bob\n~~~\n@cyd', ['cyd']],
  ['```\n@ada never closed', []],
  ['```@ada``` @bob', ['bob']],
])('%j mentions %j', (text, handles) => {
  expect(mentionedHandles(text)).toEqual(handles);
});

test('whatever the text, only handles that stand in it after an @ are found, and at most 50', () => {
  const pieces = fc.array(fc.constantFrom('@', 'ab', 'C', '`', '```', '\n', ' ', '.', 'é', '👋', '\\'));
  fc.assert(
    fc.property(pieces, (parts) =>
      mentionedHandles(parts.join('')).every((handle) => parts.join('').toLowerCase().includes(`@${handle}`)),
    ),
    { seed: 1, numRuns: 2000 },
  );
  expect(mentionedHandles(Array.from({ length: 80 }, (_, index) => `@a${index}`).join(' '))).toHaveLength(50);
});
