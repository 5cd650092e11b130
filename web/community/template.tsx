import type { ReactNode } from 'react';
import { Markdown } from '../ui/markdown';
import { OutsideLink } from '../ui/values';
import { excerpt } from '../ui/words';
import type { PostOnShowFragment } from './generated/documents';

/** The server has checked each against the post's template. */
type Fields = Partial<
  Record<'subtitle' | 'body' | 'unit' | 'quote' | 'author' | 'source' | 'cta' | 'ctaUrl' | 'url', string> &
    Record<'value' | 'delta', string | number> & { items: string[] }
>;

const BRIEF_ITEMS = 5;

const CENTREPIECES: Record<PostOnShowFragment['template'], (fields: Fields, brief: boolean) => ReactNode> = {
  ARTICLE: ({ subtitle }) => subtitle && <p className="quiet">{subtitle}</p>,
  DATA: ({ value, unit, delta }) => (
    <p className="panel">
      <strong className="datum">{value}</strong> {unit} {delta !== undefined && <small>({delta})</small>}
    </p>
  ),
  QUOTE: ({ quote, author, source }) => (
    <figure className="panel">
      <blockquote className="verbatim">{quote}</blockquote>
      <figcaption>
        <small>{[author, source].filter(Boolean).join(', ')}</small>
      </figcaption>
    </figure>
  ),
  LIST: ({ items = [] }, brief) => (
    <ol className="panel">
      {items.slice(0, brief ? BRIEF_ITEMS : undefined).map((item, index) => (
        <li key={index}>{item}</li>
      ))}
      {brief && items.length > BRIEF_ITEMS && <li>…</li>}
    </ol>
  ),
  ANNOUNCE: ({ cta, ctaUrl }) =>
    (cta ?? ctaUrl) && (
      <p className="panel">
        <strong>{cta}</strong> {ctaUrl && <OutsideLink href={ctaUrl} />}
      </p>
    ),
  LINK: ({ url = '' }) => (
    <p className="panel">
      <OutsideLink href={url} />
    </p>
  ),
};

/** What a post holds under its title. `brief` cuts it for a list. */
export function Template({ post, brief = false }: { post: PostOnShowFragment; brief?: boolean }): ReactNode {
  const fields = post.fields as Fields;
  return (
    <div className="template stack tight" data-scheme={post.colorScheme} dir="auto">
      {CENTREPIECES[post.template](fields, brief)}
      {fields.body &&
        (brief ? <p className="clamp">{excerpt(fields.body)}</p> : <Markdown text={fields.body} />)}
    </div>
  );
}
