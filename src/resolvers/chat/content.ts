import { badInput } from '../../platform/errors.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { checkCiphertext, checkEncryption, type Encryption } from './encryption.js';

const MAX_CODE_BLOCKS = 10;
const MEDIA_TYPE = /^[\w.+-]{1,60}(\/[\w.+-]{1,60})?$/;

export interface CodeBlock {
  code: string;
  language?: string | null;
  filename?: string | null;
}

export interface ContentInput {
  body: string;
  contentType?: string | null;
  tag?: string | null;
  codeBlocks?: CodeBlock[] | null;
  encryption?: Encryption | null;
}

export interface Content {
  body: string;
  contentType: string;
  tag: string | null;
  codeBlocks: CodeBlock[];
  encryption: Encryption | null;
}

export function checkCodeBlocks(blocks: CodeBlock[]): CodeBlock[] {
  if (blocks.length > MAX_CODE_BLOCKS)
    throw badInput('codeBlocks', `A message has at most ${MAX_CODE_BLOCKS} code blocks.`);
  if (blocks.length > 0) checkText('codeBlocks', blocks.map(({ code }) => code).join(''), TEXT_LIMITS.long);
  return blocks.map(({ code, language, filename }) => ({
    code,
    language: checkText('language', language, TEXT_LIMITS.name),
    filename: checkText('filename', filename, TEXT_LIMITS.title),
  }));
}

function checkSealed({ body, tag, codeBlocks, encryption }: ContentInput): Encryption | null {
  if (!encryption) return null;
  if (tag || codeBlocks?.length)
    throw badInput(
      tag ? 'tag' : 'codeBlocks',
      'An encrypted message has nothing in plain text. Put it in the ciphertext.',
    );
  checkCiphertext('body', body);
  return checkEncryption(encryption);
}

export function checkContent(input: ContentInput): Content {
  const contentType = input.contentType ?? 'text/plain';
  if (!MEDIA_TYPE.test(contentType))
    throw badInput('contentType', '"contentType" is a media type, such as text/markdown.');
  return {
    body: checkText('body', input.body, TEXT_LIMITS.long),
    contentType,
    tag: checkText('tag', input.tag, TEXT_LIMITS.name),
    codeBlocks: checkCodeBlocks(input.codeBlocks ?? []),
    encryption: checkSealed(input),
  };
}
