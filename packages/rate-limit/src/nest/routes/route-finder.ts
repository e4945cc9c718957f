import { RequestMethod, VERSION_NEUTRAL, VersioningType } from '@nestjs/common';
import type { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import { pathOf, type Untyped } from '../../requests/incoming-call.js';
import { endpointOf, joinPaths, type Endpoint } from './handler-metadata.js';
import { patternOf, specificityOf } from './path-pattern.js';
import type { Route } from './routes.js';

/** Finds the route that would serve a request, for `checkRateLimit`, which gets no `ExecutionContext`. */
export class RouteFinder {
  readonly #patterns = new Map<string, RegExp>();

  constructor(
    private readonly routes: readonly Route[],
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
  ) {}

  /** By the path that clients call, or else by the path as the controllers spell it. */
  find(request: Untyped): Route | undefined {
    const verb = String(request.method ?? 'GET').toUpperCase();
    const verbs = [verb, 'ALL', verb === 'HEAD' && 'GET'];
    const path = joinPaths(pathOf(request));
    const candidates = this.routes
      .filter(({ kind }) => kind === 'http')
      .map((route) => ({ route, ...endpointOf(route.appClass, route.callback) }))
      .filter(({ method }) => verbs.includes(RequestMethod[method]));

    const matches = candidates
      .filter((each) => this.#servesHost(each, request) && this.#servesVersion(each, request))
      .flatMap((each) => this.publicPaths(each).map((pattern) => ({ route: each.route, pattern })))
      .filter(({ pattern }) => this.#matches(pattern, path));
    // Express takes the first that was declared.
    if (this.adapterHost.httpAdapter?.getType() === 'fastify')
      matches.sort((a, b) => specificityOf(a.pattern).localeCompare(specificityOf(b.pattern)));
    return (matches[0] ?? candidates.find(({ paths }) => paths.some((each) => this.#matches(each, path))))
      ?.route;
  }

  /** With the global prefix, and the version where that is part of the path. */
  publicPaths(endpoint: Endpoint, globalPrefix = this.config.getGlobalPrefix()): string[] {
    const versioning = this.config.getVersioning();
    const versions = this.#versionsOf(endpoint);
    const segments =
      versioning?.type === VersioningType.URI
        ? versions.map((each) =>
            typeof each === 'string' ? `${(versioning.prefix ?? 'v') || ''}${each}` : '',
          )
        : [''];
    return endpoint.paths.flatMap((path) => {
      const prefix = this.#isExcluded(path, endpoint.method) ? '' : globalPrefix;
      return segments.map((version) => joinPaths(prefix, version, path));
    });
  }

  #isExcluded(path: string, method: RequestMethod): boolean {
    const { exclude = [] } = this.config.getGlobalPrefixOptions();
    const methods = [method, RequestMethod.ALL, -1];
    return exclude.some(
      ({ requestMethod, pathRegex }) => methods.includes(requestMethod) && pathRegex.test(path),
    );
  }

  #versionsOf({ versions }: Endpoint): (string | symbol)[] {
    if (versions.length > 0) return versions;
    return [this.config.getVersioning()?.defaultVersion ?? VERSION_NEUTRAL].flat();
  }

  #servesVersion(endpoint: Endpoint, request: Untyped): boolean {
    const versioning = this.config.getVersioning();
    const versions = this.#versionsOf(endpoint);
    if (!versioning || versioning.type === VersioningType.URI || versions.includes(VERSION_NEUTRAL))
      return true;

    const { headers = {} } = request;
    switch (versioning.type) {
      case VersioningType.HEADER:
        return versions.includes(headers[versioning.header.toLowerCase()] ?? headers[versioning.header]);
      case VersioningType.MEDIA_TYPE:
        return versions.includes(String(headers.accept).split(';')[1]?.split(versioning.key)[1]);
      default:
        return [versioning.extractor(request.headers ? request : { ...request, headers })]
          .flat()
          .some((asked) => versions.includes(asked));
    }
  }

  #servesHost({ hosts }: Endpoint, request: Untyped): boolean {
    if (hosts.length === 0) return true;
    const name = String(request.hostname ?? request.headers?.host ?? '').replace(/:\d+$/, '');
    return hosts.some((host) =>
      typeof host === 'string' ? this.#matches(host, name) : name.search(host) >= 0,
    );
  }

  #matches(pattern: string, text: string): boolean {
    let compiled = this.#patterns.get(pattern);
    if (!compiled) this.#patterns.set(pattern, (compiled = patternOf(pattern)));
    return compiled.test(text) || compiled.test(`${text}/`);
  }
}
