import { badInput } from '../../platform/errors.js';

/** Strict, where URLSearchParams would put a replacement character into someone's text. */
function decode(encoded: string, field: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw badInput(field, `"${field}" is not percent-encoded UTF-8. Write a percent sign as %25.`);
  }
}

export function pathSegments({ pathname }: Pick<URL, 'pathname'>): string[] {
  return pathname
    .replace(/\/$/, '')
    .split('/')
    .map((segment) => decode(segment, 'path'));
}

/** Leaves out empty parameters, which is what an unset shell variable or a blank form field becomes. */
export function queryParameters({ search }: URL): [name: string, value: string][] {
  return search
    .slice(1)
    .replaceAll('+', ' ')
    .split('&')
    .flatMap<[string, string]>((pair) => {
      const [encodedName = '', ...rest] = pair.split('=');
      const name = decode(encodedName, 'query');
      const value = decode(rest.join('='), name.slice(0, 100));
      return value ? [[name, value]] : [];
    });
}
