/**
 * Reading, copying and naming attributes. They may be a plain object or an instance of a class with getters, and
 * their names may be any text, `constructor` and `__proto__` included.
 */
import type { Attributes } from 'graphology-types';
import { PREFIX, show } from '../core/support/guards.js';
import { suggestion } from '../core/support/near-matches.js';

/** What every object inherits is no attribute. */
export function attributeOf(attributes: Attributes, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(attributes, name) ? undefined : attributes[name];
}

/** Whether spreading it loses nothing. */
export function isPlain(attributes: Attributes): boolean {
  return (
    Object.getPrototypeOf(attributes) === Object.prototype &&
    Object.getOwnPropertyNames(attributes).length === Object.keys(attributes).length
  );
}

/** A shallow copy of the same class, whose attributes have the same values. */
export function copyOf<A extends Attributes>(attributes: A): A {
  if (isPlain(attributes)) return { ...attributes };
  const copy = Object.setPrototypeOf({ ...attributes }, Object.getPrototypeOf(attributes));
  for (const name of namesOf(attributes)) {
    // A getter may read private fields, which no copy has. Its value is kept then.
    const value = orNothing(() => attributes[name]);
    if (
      !Object.is(
        value,
        orNothing(() => copy[name]),
      )
    )
      define(copy, name, value);
  }
  return copy;
}

/** Unlike an assignment, this never reaches a prototype. */
export function define(attributes: Attributes, name: string, value: unknown): void {
  Object.defineProperty(attributes, name, { value, writable: true, enumerable: true, configurable: true });
}

export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** For a name that none of these attributes has. It offers the near ones. */
export function unknownAttribute(kind: 'node' | 'edge', name: string, option: string, all: Attributes[]): Error {
  const names = new Set<string>();
  for (const attributes of all) for (const other of namesOf(attributes)) names.add(other);
  names.delete(name);
  const advice = suggestion(name, [...names], 'The attributes are');
  return new RangeError(`${PREFIX}no ${kind} has the attribute ${show(name)} that ${option} names.${advice}`);
}

/** Its own properties, and the values and getters that it inherits from anything but `Object`. */
function namesOf(attributes: Attributes): string[] {
  const names = Object.getOwnPropertyNames(attributes);
  for (
    let owner = Object.getPrototypeOf(attributes);
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value !== 'function' && !(name in Object.prototype)) names.push(name);
    }
  }
  return names;
}
