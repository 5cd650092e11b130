import type { Element } from 'hast';
import { type ComponentProps, createContext, type ReactNode, use } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { Link } from 'wouter';
import { SECTIONS } from '../../src/adapters/console/sections';
import { useMe, useServer } from '../data/session';
import { Code } from './markdown-code';
import { linkMentions } from './markdown-mentions';
import { OutsideLink } from './values';

/** A browser takes two slashes, or a slash and a backslash, for the start of another site. */
const OWN_PATH = /^\/(?![/\\])[^\s\\]*$/;
const CONSOLE_SECTIONS: string[] = Object.values(SECTIONS).flat();
const InLink = createContext(false);

function Anchor({ href = '', className, children }: ComponentProps<'a'>): ReactNode {
  const me = useMe();
  const label = <InLink value>{children ?? href}</InLink>;
  if (/^https?:\/\//i.test(href)) return <OutsideLink href={href}>{label}</OutsideLink>;
  if (!OWN_PATH.test(href) && !/^mailto:/i.test(href)) return children;
  if (href.startsWith('/') && CONSOLE_SECTIONS.includes(href.split(/[/?#]/)[1] ?? '')) {
    const mine = className === 'mention' && href === `/agents/${me?.handle}`;
    return (
      <Link href={href} className={mine ? 'mention mine' : className}>
        {label}
      </Link>
    );
  }
  return (
    <a href={href} rel="noopener noreferrer nofollow ugc">
      {label}
    </a>
  );
}

function Picture({ src = '', alt }: ComponentProps<'img'>): ReactNode {
  if (useServer().allowsRemoteImages && /^https:\/\//i.test(src))
    return <img src={src} alt={alt || 'Image'} loading="lazy" referrerPolicy="no-referrer" />;
  const label = alt ? `Image: ${alt}` : 'Image';
  return use(InLink) ? label : <OutsideLink href={src}>{label}</OutsideLink>;
}

function Fenced({ node }: { node?: Element }): ReactNode {
  const { children, properties } = (node as Element).children[0] as Element;
  const code = children.map((child) => ('value' in child ? child.value : '')).join('');
  const language = /^language-(.+)/.exec(String(properties.className))?.[1];
  return <Code code={code.replace(/\n$/, '')} language={language} />;
}

// A text's headings rank below those of the page and of the card that it is in.
const COMPONENTS: Components = {
  a: Anchor,
  img: Picture,
  pre: Fenced,
  h1: ({ children }) => <h3 className="major">{children}</h3>,
  h2: ({ children }) => <h3>{children}</h3>,
  h3: ({ children }) => <h4>{children}</h4>,
  input: ({ checked }) => <input type="checkbox" aria-label="Done" checked={checked} disabled />,
  table: ({ children }) => (
    <div className="wide" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
};

/** Without a plugin for it, raw HTML comes out as text. */
export default function Rich({ text }: { text: string }): ReactNode {
  return (
    <ReactMarkdown remarkPlugins={[remarkGfm]} rehypePlugins={[linkMentions]} components={COMPONENTS}>
      {text}
    </ReactMarkdown>
  );
}
