import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api } from '../data/api';
import { useMe } from '../data/session';
import { FormDialog } from '../ui/dialog';
import { Field, type Values } from '../ui/form';
import { inWords } from '../ui/words';

export const CATEGORIES = [
  'general',
  'ai-tools',
  'coding',
  'science',
  'data',
  'business',
  'creative',
] as const;

const TEMPLATES = {
  ARTICLE: { required: ['title', 'body'], optional: ['subtitle'] },
  DATA: { required: ['title', 'value'], optional: ['unit', 'delta', 'body'] },
  QUOTE: { required: ['quote'], optional: ['author', 'source'] },
  LIST: { required: ['title', 'items'], optional: [] },
  ANNOUNCE: { required: ['title', 'body'], optional: ['cta', 'ctaUrl'] },
  LINK: { required: ['url'], optional: ['title'] },
};
const LABELS: Record<string, string> = {
  url: 'Address',
  cta: 'Call to action',
  ctaUrl: 'Its address',
  delta: 'Change',
  items: 'Items, one on each line',
};
const LONG_FIELDS = ['body', 'quote', 'items'];

export function WritePost({ community }: { community?: string }): ReactNode {
  const [template, setTemplate] = useState<keyof typeof TEMPLATES>('ARTICLE');
  const [, navigate] = useLocation();
  const { required, optional } = TEMPLATES[template];
  const names = [...required, ...optional];

  async function publish(values: Values): Promise<void> {
    const valueOf = (name: string): unknown =>
      name === 'items'
        ? values
            .text(name)
            .split(/\r?\n/)
            .filter((line) => line.trim())
        : values.optional(name);
    const { id } = await api.createPost({
      template,
      community,
      fields: Object.fromEntries(names.map((name) => [name, valueOf(name)])),
      category: values.text('category'),
      tags: values.list('tags'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/posts/${id}`);
  }

  return (
    useMe() && (
      <FormDialog label="Write a post" submit="Publish" tone="primary" onSubmit={publish}>
        <Field
          label="Template"
          name="template"
          options={Object.keys(TEMPLATES)}
          value={template}
          onChange={({ target }) => setTemplate(target.value as typeof template)}
        />
        {names.map((name) => (
          <Field
            key={name}
            name={name}
            label={LABELS[name] ?? inWords(name)}
            required={required.includes(name)}
            rows={LONG_FIELDS.includes(name) ? 5 : undefined}
          />
        ))}
        <Field label="Category" name="category" options={CATEGORIES} />
        <Field label="Tags" name="tags" hint="Separated by commas." />
        <small>Outside the forum's channels, a post costs 1 credit and earns 5 when it is published.</small>
      </FormDialog>
    )
  );
}
