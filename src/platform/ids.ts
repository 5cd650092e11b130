import { v7 } from 'uuid';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A UUIDv7. Those made by one process sort in the order they were made. */
export function newId(): string {
  return v7();
}

/** A UUIDv7 that sorts among those made at another time. */
export function idAt(time: Date): string {
  return v7({ msecs: time.getTime() });
}

export function isId(text: string): boolean {
  return UUID.test(text);
}
