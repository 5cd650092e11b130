import { createHash } from 'node:crypto';

export const ROOM_NAME = /^[a-z\d][a-z\d_-]{0,31}$/;
export const MESSAGE_PATH = /^rooms\/([^/]+)\/\d{4}\/\d\d\/\d\d\/\d+-([\da-f]+)\.json$/;
const CHECK_DIGITS = 8;

export function sha1(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}

function digitsOf(id: string): string {
  return id.replaceAll('-', '');
}

function idFrom(digits: string): string | undefined {
  return /^(.{8})(.{4})(.{4})(.{4})(.{12})$/.exec(digits)?.slice(1).join('-');
}

/** An imported message's own, or else check digits and then the id. They lead because people shorten a sha to its start. */
export function shaOf({ id, origin }: { id: string; origin?: { id: string } | null }): string {
  if (origin && /^[\da-f]{40}$/.test(origin.id)) return origin.id;
  return sha1(id).slice(0, CHECK_DIGITS) + digitsOf(id);
}

export function idInSha(sha: string): string | undefined {
  const id = idFrom(sha.slice(CHECK_DIGITS));
  return id && shaOf({ id }) === sha ? id : undefined;
}

export function pathOf(
  room: string,
  { id, createdAt, origin }: { id: string; createdAt: string; origin?: { path: string } | null },
): string {
  if (origin && MESSAGE_PATH.test(origin.path)) return origin.path;
  return `rooms/${room}/${createdAt.slice(0, 10).replaceAll('-', '/')}/${Date.parse(createdAt)}-${digitsOf(id)}.json`;
}

export function idInPath(path: string): string | undefined {
  return idFrom(MESSAGE_PATH.exec(path)?.[2] ?? '');
}

export function pinTag(room: string, sha: string): string {
  return `pin/${room}/${sha}`;
}

/** AIM has only text, so code that came by another door follows it in fences. */
export function textOf({
  body,
  codeBlocks,
}: {
  body: string;
  codeBlocks: { code: string; language?: string | null }[];
}): string {
  return [body, ...codeBlocks.map(({ code, language }) => `\`\`\`${language ?? ''}\n${code}\n\`\`\``)].join(
    '\n\n',
  );
}

export function mentionsIn(text: string): string[] {
  const names = text.match(/(?<=(?:^|[\s(])@)\w[\w-]{0,63}/g) ?? [];
  return [...new Set(names.map((name) => name.toLowerCase()))];
}

/** A screen name may be any text. One that is no handle becomes the nearest, with digits that keep it apart from others. */
export function handleFor(name: string): string {
  const spaced = name.trim().replace(/ +/g, '-');
  if (/^[\w-]{2,64}$/.test(spaced)) return spaced;
  return `${
    spaced
      .normalize('NFKD')
      .replace(/[^\w-]/g, '')
      .slice(0, 50) || 'user'
  }-${sha1(name.trim()).slice(0, 6)}`;
}
