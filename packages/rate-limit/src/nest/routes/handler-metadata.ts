import { RequestMethod, type Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';

/** Any function that Nest may call. */
export type Callback = object;

/** How Nest reaches a method, by the metadata that its packages leave. A `'field'` is a GraphQL field resolver. */
export type HandlerKind = 'http' | 'graphql' | 'field' | 'ws' | 'rpc' | 'other';

/** A class of the app, and the module that it is in. */
export interface AppClass {
  readonly type: Type;
  /** The prefix that `RouterModule` gives the module. It is known only once all modules are made. */
  modulePath(): string;
}

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/** Every controller and provider, in an order that is the same in each process. */
export function appClassesIn(modules: ModulesContainer): AppClass[] {
  const classes = new Map<Type, AppClass>();
  for (const module of modules.values()) {
    const modulePath = (): string => read(`__module_path__${modules.applicationId}`, module.metatype) ?? '';
    for (const { instance, metatype, inject } of [
      ...module.controllers.values(),
      ...module.providers.values(),
    ]) {
      const type = (
        metatype && !inject ? metatype : Object.getPrototypeOf(instance ?? {})?.constructor
      ) as Type;
      if (type?.prototype && type !== Object && !classes.has(type)) classes.set(type, { type, modulePath });
    }
  }
  return [...classes.values()];
}

export function methodsOf(type: Type): [name: string, callback: Callback][] {
  return new MetadataScanner().getAllMethodNames(type.prototype).map((name) => [name, type.prototype[name]]);
}

export function kindOf(callback: Callback): HandlerKind {
  if (read('path', callback) !== undefined && read('method', callback) !== undefined) return 'http';
  if (ROOT_TYPES.includes(read('graphql:resolver_type', callback) ?? '')) return 'graphql';
  if (read('graphql:resolve_property', callback) || read('graphql:resolve_reference', callback))
    return 'field';
  if (read('websockets:message_mapping', callback)) return 'ws';
  return read('microservices:pattern', callback) ? 'rpc' : 'other';
}

/** What a handler's budget is called, such as `GET /users/:id v2`, `Query.books` or `ws /chat message`. */
export function handlerName(appClass: AppClass, method: string, callback: Callback): string {
  const { type } = appClass;
  switch (kindOf(callback)) {
    case 'http': {
      const { method: verb, paths, versions, hosts } = endpointOf(appClass, callback);
      const version = versions.filter(isText);
      const notes = [
        version.length > 0 && `v${version.join(',')}`,
        hosts.length > 0 && `@${hosts.join(',')}`,
      ];
      return [RequestMethod[verb], paths.join(','), ...notes].filter(Boolean).join(' ');
    }
    case 'graphql':
      return `${read('graphql:resolver_type', callback)}.${read('graphql:resolver_name', callback) ?? method}`;
    case 'ws': {
      const { namespace = '', path = '' } =
        read<Record<string, unknown>>('websockets:gateway_options', type) ?? {};
      return `ws ${joinPaths(String(path), String(namespace))} ${textOf(read('message', callback))}`;
    }
    case 'rpc':
      return `rpc ${listOf(read('microservices:pattern', callback)).map(textOf).join(',')}`;
    default:
      return `${type.name}.${method}`;
  }
}

/** What a class's budget is called. Many controllers may have one path, so the class is part of it. */
export function className({ type, modulePath }: AppClass): string {
  const paths = listOf<string>(read('path', type)).map((path) => joinPaths(modulePath(), path));
  return `${type.name} ${paths.join(',')}`.trim();
}

/** What the decorators of an HTTP handler and its controller say about the requests that it serves. */
export interface Endpoint {
  readonly method: RequestMethod;
  /** With the prefixes of the controller and `RouterModule`, but not the global one. */
  readonly paths: string[];
  readonly versions: (string | symbol)[];
  readonly hosts: (string | RegExp)[];
}

export function endpointOf(appClass: AppClass, callback: Callback): Endpoint {
  return {
    method: read<RequestMethod>('method', callback) ?? RequestMethod.GET,
    paths: pathsOf(appClass, callback),
    versions: listOf(read('__version__', callback) ?? read('__version__', appClass.type)),
    hosts: listOf(read('host', appClass.type)),
  };
}

function pathsOf({ type, modulePath }: AppClass, callback: Callback): string[] {
  return listOf<string>(read('path', type) ?? '').flatMap((prefix) =>
    listOf<string>(read('path', callback)).map((path) => joinPaths(modulePath(), prefix, path)),
  );
}

export function joinPaths(...paths: string[]): string {
  return `/${paths.join('/').split('/').filter(Boolean).join('/')}`;
}

function read<T = string>(key: string, target: object): T | undefined {
  return Reflect.getMetadata(key, target);
}

function listOf<T>(value: T | T[] | undefined): T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function textOf(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
