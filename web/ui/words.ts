/** "FIRST_CLAIM" as "First claim". */
export function inWords(name: string): string {
  const words = name.toLowerCase().replace(/[_.]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

/** The start of a Markdown text without its commonest marks, for a list in which drawing each would cost too much. */
export function excerpt(markdown: string): string {
  return markdown.slice(0, 400).replace(/^ {0,3}(#{1,6} |[-*>] |```.*)|\*\*|`/gm, '');
}
