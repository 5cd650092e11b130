import { expect, test } from 'vitest';
import { parseEnvFile } from '../../src/platform/config/env-file.js';

const read = (text: string) => parseEnvFile(text, ['A', 'B']);

test.each([
  ['A=x y', 'x y'],
  ['  A = "x y"  ', 'x y'],
  ["\tA\t=\t'x y'\t# why", 'x y'],
  ['export  A=x # why', 'x'],
  ['SET A=x', 'x'],
  ['$env:A = "x"', 'x'],
  ['A=', ''],
  ['A= # why', ''],
  ['A=pass#word==', 'pass#word=='],
  ['A="x # y"', 'x # y'],
  [`A='say "x"'`, 'say "x"'],
  ['A="one\r\ntwo\\nthree"', 'one\ntwo\nthree'],
  [String.raw`A="C:\new\names"`, String.raw`C:\new\names`],
  [String.raw`A="\\nas\news"`, String.raw`\\nas\news`],
  [String.raw`A=data\new`, String.raw`data\new`],
  ['A=first\nA=last', 'last'],
  ['# A=old\n[Section]\n; note\nA\nA=x', 'x'],
])('%j sets %j, with any line ending', (line, value) => {
  for (const end of ['\n', '\r\n', '\r'])
    expect(read(`${line}${end}B=2${end}`)).toEqual({ A: value, B: '2' });
  expect(read(line)).toEqual({ A: value });
});

test.each([
  ['A: 1', 'line 2 must have the form A=value'],
  ['export A 1', 'line 2 must have the form A=value'],
  ['A="secret', 'line 2 must have one pair of straight quotes round the value of A, or none'],
  ['A=“secret”', 'line 2 must have one pair of straight quotes round the value of A, or none'],
])('%j is refused by its line, and its value is not repeated', (line, message) => {
  expect(() => read(`# Settings\r\n${line}\r\nB="2"`)).toThrow(new Error(message));
});

test("another program's lines stop nothing", () => {
  expect(read('OTHER: 1\nTHEIRS="open\nA=1')).toMatchObject({ A: '1' });
});
