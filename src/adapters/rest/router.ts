import { closest } from 'fastest-levenshtein';
import { ApiError } from '../../platform/errors.js';
import type { Catalog } from '../catalog/catalog.js';
import type { Operation } from '../catalog/operation.js';

export interface Match {
  operation: Operation;
  /** The path's parameters, decoded. */
  parameters: [name: string, value: string][];
}

interface Template {
  operation: Operation;
  parts: string[];
}

/** No route's own words are longer, and comparing longer paths with every route would cost too much. */
const COMPARED_CHARACTERS = 200;

function isParameter(part: string): boolean {
  return part.startsWith('{');
}

/** Sorts a template with a literal segment before one with a parameter in the same place. */
function rank({ parts }: Template): string {
  return parts.map((part) => Number(isParameter(part))).join('');
}

/** Finds operations by the decoded segments of a path. */
export class Router {
  readonly #templates: Template[];

  constructor({ operations }: Catalog) {
    this.#templates = operations
      .map((operation) => ({ operation, parts: operation.route.path.split('/') }))
      .toSorted((one, other) => rank(one).localeCompare(rank(other)));
  }

  /** The operations at a path, whatever their method, the most literal first. */
  matches(segments: string[]): Match[] {
    return this.#templates
      .filter(
        ({ parts }) =>
          parts.length === segments.length &&
          parts.every((part, index) => (isParameter(part) ? segments[index] : part === segments[index])),
      )
      .map(({ operation, parts }) => ({
        operation,
        parameters: parts.flatMap<[string, string]>((part, index) =>
          isParameter(part) ? [[part.slice(1, -1), segments[index] ?? '']] : [],
        ),
      }));
  }

  notFound(method: string, segments: string[]): ApiError {
    const spell = (verb: string, parts: string[]): string =>
      `${verb} ${parts.join('/')}`.slice(0, COMPARED_CHARACTERS);
    // Each route is compared with the caller's own values in it, so that a long id does not decide.
    const candidates = this.#templates.map(({ operation, parts }) =>
      spell(
        operation.route.method,
        parts.map((part, index) => (isParameter(part) && segments[index]) || part),
      ),
    );
    const nearest = this.#templates[candidates.indexOf(closest(spell(method, segments), candidates))];
    const route = nearest?.operation.route;
    const hint = route ? ` The nearest is ${route.method} ${route.path}.` : '';
    return new ApiError('NOT_FOUND', `No route has this path.${hint} /openapi.json lists them all.`);
  }
}
