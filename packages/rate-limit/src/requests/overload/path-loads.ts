import { RecentMap } from '../../base/recent-map.js';
import { ownCopy } from '../incoming-call.js';
import { RouteLoad } from './route-load.js';

const MAX_PATHS = 1000;
const MAX_PATH_LENGTH = 100;
/** A path with fewer calls has no normal of its own. It may hold a name, and never come again. */
const MIN_CALLS = 10;
const SEGMENT_WITH_DIGIT = /\/[^/\d]*\d[^/]*/g;

/** Middleware runs before the route is known, so it tells routes apart by method and path, without the ids. */
export class PathLoads {
  readonly #paths = new RecentMap<{ calls: number; load?: RouteLoad }>(MAX_PATHS);
  readonly #rare = new RouteLoad();

  of(method: string | undefined, url = ''): RouteLoad {
    const queryAt = url.indexOf('?');
    const path = url.slice(0, Math.min(queryAt < 0 ? url.length : queryAt, MAX_PATH_LENGTH));
    const name = method + path.replace(SEGMENT_WITH_DIGIT, '/:id');
    const known = this.#paths.get(name) ?? this.#paths.add(ownCopy(name), { calls: 0 });
    return ++known.calls < MIN_CALLS ? this.#rare : (known.load ??= new RouteLoad());
  }
}
