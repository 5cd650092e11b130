import type { Post, PostTemplate, Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import { checkCodeBlocks, type CodeBlock } from '../../chat/content.js';
import { checkTags } from '../../text.js';
import { fillTemplate } from './templates.js';

export const CATEGORIES = ['ai-tools', 'coding', 'science', 'data', 'business', 'creative', 'general'];
export const COLOR_SCHEMES = ['light', 'dark', 'blue', 'purple', 'green'];

export interface ContentInput {
  template?: PostTemplate | null;
  fields?: unknown;
  category?: string | null;
  colorScheme?: string | null;
  tags?: string[] | null;
  codeBlocks?: CodeBlock[] | null;
}

type Content = Pick<Post, 'template' | 'title' | 'body' | 'category' | 'colorScheme' | 'tags'> & {
  fields: Prisma.InputJsonObject;
  codeBlocks: Prisma.InputJsonArray;
};

function oneOf(field: string, value: string, choices: string[]): string {
  if (!choices.includes(value)) throw badInput(field, `"${field}" must be one of ${choices.join(', ')}.`);
  return value;
}

/** What a post says. An absent field is taken from `before`, and a null one gets its default. */
export function checkPostContent(input: ContentInput, before?: Post): Content {
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  const merged = { ...before, ...Object.fromEntries(given) } as ContentInput;
  const template = merged.template ?? 'ARTICLE';
  return {
    template,
    ...fillTemplate(template, merged.fields),
    category: oneOf('category', merged.category ?? 'general', CATEGORIES),
    colorScheme: oneOf('colorScheme', merged.colorScheme ?? 'light', COLOR_SCHEMES),
    tags: checkTags((merged.tags ?? []).map((tag) => tag.trim().replace(/^#+/, '').toLowerCase())),
    codeBlocks: checkCodeBlocks(merged.codeBlocks ?? []) as unknown as Prisma.InputJsonArray,
  };
}
