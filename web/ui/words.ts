/** "FIRST_CLAIM" as "First claim". */
export function inWords(name: string): string {
  const words = name.toLowerCase().replace(/[_.]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}
