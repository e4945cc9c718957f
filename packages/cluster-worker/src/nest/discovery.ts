import { Inject, Injectable } from '@nestjs/common';
import {
  ContextIdFactory,
  INQUIRER,
  MetadataScanner,
  ModuleRef,
  ModulesContainer,
  REQUEST,
} from '@nestjs/core';
import { withCode } from '@penstock/rate-limit/internal-base';
import { logger } from './logger.js';

/** A method of a provider or controller that carries a decorator of ours. */
export interface MarkedMethod<Mark> {
  /** Such as `Reports.render`, for messages. */
  readonly label: string;
  /** What the decorator passed to `markMethod`. */
  readonly mark: Mark;
  /** Absent if the class is request-scoped or transient. */
  readonly instance: object | undefined;
  /** Calls the method. A scoped class gets a context of its own for each call, with `request` as `REQUEST`. */
  call(args: unknown[], request?: unknown): unknown;
}

type Wrapper = NonNullable<ReturnType<NonNullable<ReturnType<ModulesContainer['get']>>['providers']['get']>>;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** By key, the prototypes of all loaded classes that have such a mark, whether the app provides them or not. */
const markedPrototypes = new Map<symbol, Set<object>>();

/**
 * For a decorator to call. The mark is kept by class and name, not on the function, so it survives other
 * decorators that wrap the method. A method may carry several.
 */
export function markMethod(key: symbol, mark: unknown, prototype: object, method: string | symbol): void {
  const marks: unknown[] = Reflect.getOwnMetadata(key, prototype, method) ?? [];
  Reflect.defineMetadata(key, [mark, ...marks], prototype, method);
  markedPrototypes.set(key, (markedPrototypes.get(key) ?? new Set<object>()).add(prototype));
}

/** Finds decorated methods in the whole app. Use it from `onModuleInit` on, when every instance exists. */
@Injectable()
export class Discovery {
  readonly #scanner = new MetadataScanner();

  constructor(
    @Inject(ModulesContainer) private readonly modules: ModulesContainer,
    @Inject(ModuleRef) private readonly moduleRef: ModuleRef,
  ) {}

  /** One entry for each mark under `key`. */
  find<Mark>(key: symbol): MarkedMethod<Mark>[] {
    // Nest gives a scoped class a stand-in for an instance, which has the right prototype.
    return this.#withInstances().flatMap((wrapper) =>
      this.#findIn<Mark>(wrapper, Object.getPrototypeOf(wrapper.instance), key),
    );
  }

  /**
   * `find`, and also the methods of what scoped factories will make. Calling a factory outside a request could do
   * harm, so its class is known only if that is its token. A class that may have been missed gets a warning.
   */
  findHandlers<Mark>(key: symbol): MarkedMethod<Mark>[] {
    const methods = this.find<Mark>(key);
    const factories = this.#wrappers().filter(isScopedFactory);
    if (factories.length === 0) return methods;

    const found = new Set<object>(
      this.#withInstances().map(({ instance }) => Object.getPrototypeOf(instance)),
    );
    for (const factory of factories) {
      const prototype = typeof factory.token === 'function' ? factory.token.prototype : undefined;
      if (!prototype || found.has(prototype)) continue;
      found.add(prototype);
      methods.push(...this.#findIn<Mark>(factory, prototype, key));
    }
    for (const marked of markedPrototypes.get(key) ?? []) {
      const isFound =
        found.has(marked) ||
        [...found].some((prototype) => Object.prototype.isPrototypeOf.call(marked, prototype));
      if (!isFound) warnNotFound(marked.constructor.name);
    }
    return methods;
  }

  /** Whether any provider or controller asks for `token`. */
  isInjected(token: unknown): boolean {
    return [...this.modules.values()].some(({ providers, controllers, injectables }) =>
      [...providers.values(), ...controllers.values(), ...injectables.values()].some((wrapper) =>
        dependenciesOf(wrapper).includes(token),
      ),
    );
  }

  #wrappers(): Wrapper[] {
    return [...this.modules.values()]
      .flatMap(({ providers, controllers }) => [...providers.values(), ...controllers.values()])
      .filter(({ isAlias }) => !isAlias);
  }

  /** One for each instance, however often it is provided. */
  #withInstances(): Wrapper[] {
    const wrappers = this.#wrappers().filter(
      ({ instance }) => typeof instance === 'object' && instance !== null,
    );
    return [...new Map(wrappers.map((wrapper) => [wrapper.instance, wrapper])).values()];
  }

  #findIn<Mark>(wrapper: Wrapper, prototype: object, key: symbol): MarkedMethod<Mark>[] {
    const instance = isSingleton(wrapper) ? (wrapper.instance as Methods) : undefined;

    return this.#scanner.getAllMethodNames(prototype).flatMap((name) => {
      const marks: Mark[] = Reflect.getMetadata(key, prototype, name) ?? [];
      return marks.map((mark) => ({
        label: `${prototype.constructor.name}.${name}`,
        mark,
        instance,
        call: instance
          ? (args) => instance[name](...args)
          : async (args, request) => (await this.#resolve(wrapper, request))[name](...args),
      }));
    });
  }

  #resolve(wrapper: Wrapper, request: unknown): Promise<Methods> {
    const context = ContextIdFactory.create();
    this.moduleRef.registerRequestByContextId(request ?? {}, context);
    return this.moduleRef.resolve(wrapper.token, context, { strict: false });
  }
}

function isSingleton(wrapper: Wrapper): boolean {
  return wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
}

/** Every app has Nest's own two, which make nothing. */
function isScopedFactory(wrapper: Wrapper): boolean {
  return (
    Boolean(wrapper.inject) &&
    !isSingleton(wrapper) &&
    wrapper.token !== REQUEST &&
    wrapper.token !== INQUIRER
  );
}

function warnNotFound(name: string): void {
  const problem = `${name} has handlers, but they won't be called: no provider is known to be of that class.`;
  const fix = `If a request-scoped or transient useFactory makes it, write { provide: ${name}, useFactory }.`;
  logger.warn(withCode('PENSTOCK_HANDLER_NOT_FOUND', `${problem} ${fix}`));
}

/** The tokens that a factory lists, or that a class declares by its parameters' types and by `@Inject`. */
function dependenciesOf({ inject, metatype }: Wrapper): unknown[] {
  if (inject) return inject.map((entry) => Object(entry).token ?? entry);
  if (typeof metatype !== 'function') return [];
  const declared = (key: string): Record<string, unknown>[] => Reflect.getMetadata(key, metatype) ?? [];
  return [
    ...declared('design:paramtypes'),
    ...declared('self:paramtypes').map(({ param }) => param),
    ...declared('self:properties_metadata').map(({ type }) => type),
  ];
}
