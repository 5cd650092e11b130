import { closest } from 'fastest-levenshtein';
import { ApiError } from '../../platform/errors.js';
import type { Catalog } from '../catalog/catalog.js';
import type { Operation } from '../catalog/operation.js';
import { type Found, parameterIn, pathTable } from '../path-table.js';

export type Match = Found<Operation>;

/** No route's own words are longer, and comparing longer paths with every route would cost too much. */
const COMPARED_CHARACTERS = 200;

/** Finds operations by the decoded segments of a path. */
export class Router {
  readonly #routes: Operation['route'][];
  readonly matches: (segments: string[]) => Match[];

  constructor({ operations }: Catalog) {
    this.#routes = operations.map(({ route }) => route);
    this.matches = pathTable(operations, ({ route }) => route.path);
  }

  notFound(method: string, segments: string[]): ApiError {
    const spell = (verb: string, parts: string[]): string =>
      `${verb} ${parts.join('/')}`.slice(0, COMPARED_CHARACTERS);
    // Each route is compared with the caller's own values in it, so that a long id does not decide.
    const candidates = this.#routes.map((route) =>
      spell(
        route.method,
        route.path.split('/').map((part, index) => (parameterIn(part) && segments[index]) || part),
      ),
    );
    const nearest = this.#routes[candidates.indexOf(closest(spell(method, segments), candidates))];
    const hint = nearest ? ` The nearest is ${nearest.method} ${nearest.path}.` : '';
    return new ApiError('NOT_FOUND', `No route has this path.${hint} /openapi.json lists them all.`);
  }
}
