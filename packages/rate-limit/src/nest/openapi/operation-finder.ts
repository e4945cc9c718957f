import { RequestMethod } from '@nestjs/common';
import type { EnhancerSelector } from '../enhancers/enhancer-selector.js';
import { endpointOf, joinPaths } from '../routes/handler-metadata.js';
import type { Route } from '../routes/routes.js';

/** A route at one of its paths. */
export interface ServedPath {
  readonly route: Route;
  readonly method: string;
  /** As clients call it, with `{}` for each parameter. */
  readonly path: string;
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'search', 'query'];

/** In a route's path: an escaped character, a parameter or wildcard, or a brace of an optional part. */
const ROUTE_TOKEN = /\\(.)|:(:)|\[(:)\]|(:\w+(?:\([^)]*\))?[?*+]?|\*\w*|\(\.\*\))|[{}]/g;

/** Finds the route behind an operation of an OpenAPI document. */
export class OperationFinder {
  readonly #byPath = new Map<string, ServedPath[]>();

  constructor({ routes, finder }: EnhancerSelector) {
    const endpoints = routes.discovered
      .filter(({ kind }) => kind === 'http')
      .map((route) => ({ route, endpoint: endpointOf(route.appClass, route.callback) }));
    // With `ignoreGlobalPrefix`, a document has the paths without the prefix.
    for (const prefix of ['', undefined]) {
      for (const { route, endpoint } of endpoints) {
        const method = RequestMethod[endpoint.method].toLowerCase();
        const paths = finder.publicPaths(endpoint).map(shapeOf);
        finder
          .publicPaths(endpoint, prefix)
          .map(shapeOf)
          .forEach((documented, i) => {
            const others = this.#byPath.get(documented) ?? [];
            this.#byPath.set(documented, [...others, { route, method, path: paths[i] }]);
          });
      }
    }
  }

  /**
   * Handlers that differ only by host, or by a version in a header, share one operation. Its id tells which of them
   * it describes. If it doesn't, that is the last, as in @nestjs/swagger.
   */
  find(path: string, method: string, operationId = ''): ServedPath | undefined {
    const shape = joinPaths(path.replace(/\{[^}]*\}|\*/g, '{}'));
    return (this.#byPath.get(shape) ?? [])
      .filter((each) => each.method === method || (each.method === 'all' && METHODS.includes(method)))
      .sort((a, b) => likeness(a.route, operationId) - likeness(b.route, operationId))
      .at(-1);
  }
}

function shapeOf(path: string): string {
  return joinPaths(
    path.replace(ROUTE_TOKEN, (_token, escaped, doubled, bracketed, parameter) =>
      parameter ? '{}' : (escaped ?? doubled ?? bracketed ?? ''),
    ),
  );
}

/** An id is that of `@ApiOperation`, or else is made of the names of the class and the method, or of one. */
function likeness({ appClass, callback }: Route, operationId: string): number {
  if (Reflect.getMetadata('swagger/apiOperation', callback)?.operationId === operationId) return 3;
  const words = `_${String(operationId).replace(/[^\w$]/g, '_')}_`;
  return [appClass.type.name, (callback as () => void).name].filter((name) => words.includes(`_${name}_`))
    .length;
}
