import { checkPriority, type PriorityLevel } from '../../requests/overload/priority.js';
import { placeOf } from './rate-limit.decorator.js';
import { setPriorityMetadata } from './limit-metadata.js';

/**
 * Says which calls the module's `overload` option refuses first. A handler's priority replaces its class's.
 *
 * @example
 * Priority('critical'); // never refused
 * Priority('low'); // refused before any other
 */
export function Priority(level: PriorityLevel): ClassDecorator & MethodDecorator {
  return (target: object, name?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const { holder, where } = placeOf('@Priority', target, name, descriptor);
    setPriorityMetadata(holder, checkPriority(level, { where, name: 'level' }));
  };
}
