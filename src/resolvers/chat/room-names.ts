import { ApiError } from '../../platform/errors.js';

/** A room is named in any letter case, with or without a leading #. */
export function roomKey(name: string): string {
  return name.trim().replace(/^#/, '').toLowerCase();
}

export function noSuchRoom(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such room, or it is private. List the rooms to find its name.',
  );
}
