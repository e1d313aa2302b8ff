// Where an element really is, and how it is written.

import { descriptorOf, hasSetter, isAccessor } from '../../support/properties.js';
import { times } from '../../support/times.js';
import type { View } from '../view.js';
import { Adapted } from '../views/adapted.js';
import type { Nesting } from '../views/shape.js';
import { RecordView } from '../views/stored.js';

/** Whether an element is written by a function of the user's. */
export function hasSetterAt(view: View, index: number): boolean {
  const property = propertyAt(view, index);
  if (property || !(view instanceof Adapted))
    return !!property && hasSetter(...property) && !isDeclaredReadOnly(view, index);
  const { set } = view.$shape().routes[index];
  return set !== undefined && typeof (typeof set === 'function' ? set : view.$source[set]) === 'function';
}

/**
 * Whether an element was declared with a getter and no setter, though it has one now. MobX covers a computed with an
 * accessor of the object's own, whose setter only throws. A class still shows what it declared. In an observable
 * record, the computeds are the accessors that are not enumerable.
 */
export function isDeclaredReadOnly(view: View, index: number): boolean {
  const property = propertyAt(view, index);
  const own = property && Object.getOwnPropertyDescriptor(...property);
  if (!own?.get) return false;
  const [object, key] = property as [object, PropertyKey];
  const inherited = descriptorOf(Object.getPrototypeOf(object) as object | null, key);
  if (inherited?.get) return !inherited.set;
  return (
    !own.enumerable &&
    Object.getOwnPropertySymbols(object).some(({ description }) => description === 'mobx administration')
  );
}

/** One element of a view. */
export type Address = [view: View, index: number];

/** Where an element really is, behind any views that only rearrange it. */
export function located(view: View, index: number): Address {
  return view.$locate ? located(...view.$locate(index)) : [view, index];
}

/**
 * The place that holds an element's value as it is. For a nested member that is its holder, and the nesting comes too.
 */
export function holderOf(view: View, index: number): [...Address, nesting?: Nesting] {
  const nest = view instanceof Adapted && view.$shape().routes[index].nest;
  return nest ? [new Adapted(nest.holder, view.$source), 0, nest.nesting] : [view, index];
}

/** The object and property behind an element, if it is reached as a property. */
export function propertyAt(view: View, index: number): [object, PropertyKey] | undefined {
  if (view instanceof RecordView) return [view.$record, view.$keys[index]];
  const property = view instanceof Adapted ? view.$shape().routes[index].property : undefined;
  return property === undefined ? undefined : [(view as Adapted).$source, property];
}

/**
 * Whether a setter comes from a class or an `accessor`. One that an object has of its own is mostly that of an
 * observable, as in MobX. Such a setter would wrap a new collection anew, so a collection behind it is changed in
 * place.
 */
export function hasSharedSetter(view: View, index: number): boolean {
  const property = propertyAt(view, index);
  return !(property && Object.hasOwn(...property)) && hasSetterAt(view, index);
}

/** Whether an element is worked out and has no setter, as opposed to being stored. */
export function isComputed(view: View, index: number): boolean {
  const property = propertyAt(view, index);
  return (
    (property ? isAccessor(...property) : view instanceof Adapted || !!view.$forwards?.(index)) &&
    !hasSetterAt(view, index)
  );
}

/**
 * The indexes of `places` in the target's listed order, if the target is nested through a model, since a reference is
 * listed after what it refers to. Otherwise it gives `undefined`, and the writes go in the order of the new values.
 */
export function listedOrder(target: View, places: readonly number[]): number[] | undefined {
  return target instanceof Adapted && target.$shape().routes.some(({ nest }) => nest?.nesting.builds)
    ? times(places.length, (index) => index).sort((left, right) => places[left] - places[right])
    : undefined;
}
