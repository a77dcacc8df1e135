import { kebabCase } from '../../src/runtime/signal.js';
import type { Kind } from '../../src/runtime/values.js';
import { warn } from './warn.js';

interface AttributeHost extends HTMLElement {
  onAttributeChange(property: string): void;
}

export interface AttributeOptions {
  /** The attribute's name, if it is not the property's in kebab case. */
  name?: string;
  /** Setting the property also writes the attribute. Not for values that change every frame. */
  reflect?: boolean;
}

type Writer = (host: AttributeHost, input: unknown) => void;

/** Each class's attributes by name. The record's prototype is that of the class it extends. */
const WRITERS = Symbol('attributes');
/** How many attributes a class has, with those of the classes it extends. */
const SLOTS = Symbol('slots');
type Declaring = { [WRITERS]?: Record<string, Writer>; [SLOTS]?: number };
/** One array under a plain name: adding a property by a computed key makes V8 slow at every other on the element. */
type Holding = { _values?: unknown[] };

/**
 * Declares a checked attribute and its property: `@attribute(asNumber(), 0) declare x: number`.
 * It writes straight through, without Lit's update cycle. A bad value gives the default and one warning.
 */
export function attribute<T>(kind: Kind<T>, fallback: T | null, options: AttributeOptions = {}) {
  return (prototype: AttributeHost, property: string): void => {
    const { name = kebabCase(property), reflect } = options;
    const slot = (prototype as Declaring)[SLOTS] ?? 0;
    const read = (host: AttributeHost): T | null => {
      const value = (host as Holding)._values?.[slot];
      return value === undefined ? fallback : (value as T | null);
    };

    const check = (host: AttributeHost, input: unknown): T | null => {
      const value = input == null ? fallback : kind.parse(input, name);
      if (value !== undefined) return value;
      warn(host, `has ${name}="${String(input)}". Expected ${kind.expected}; the default applies.`);
      return fallback;
    };
    const write: Writer = (host, input) => {
      const value = check(host, input);
      if (value === read(host)) return;
      ((host as Holding)._values ??= [])[slot] = value;
      host.onAttributeChange(property);
    };
    const writeThroughAttribute: Writer = (host, input) => {
      const value = check(host, input);
      if (value === fallback) host.removeAttribute(name);
      else host.setAttribute(name, value === true ? '' : Array.isArray(value) ? value.join(' ') : String(value));
    };
    const set = reflect ? writeThroughAttribute : write;

    const declaring = prototype as Declaring;
    declaring[SLOTS] = slot + 1;
    if (!Object.hasOwn(prototype, WRITERS)) declaring[WRITERS] = Object.create(declaring[WRITERS] ?? null);
    declaring[WRITERS]![name] = write;
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: AttributeHost) {
        return read(this);
      },
      set(this: AttributeHost, input: unknown) {
        set(this, input);
      },
    });
  };
}

export function attributeNames(prototype: object): string[] {
  const names = [];
  for (const name in (prototype as Declaring)[WRITERS]) names.push(name);
  return names;
}

export function applyAttribute(host: AttributeHost, name: string, text: string | null): void {
  (host as Declaring)[WRITERS]?.[name]?.(host, text);
}

function hasAccessor(prototype: object | null, key: string): boolean {
  if (!prototype || !(key in prototype)) return false;
  const own = Object.getOwnPropertyDescriptor(prototype, key);
  return own ? !('value' in own) : hasAccessor(Object.getPrototypeOf(prototype), key);
}

/** Properties that were set before the tag was defined, and class fields, hide our accessors. This hands them over. */
export function adoptOwnProperties(host: HTMLElement): void {
  const prototype: object = Object.getPrototypeOf(host);
  for (const key of Object.keys(host)) {
    // Deleting a property makes V8 slow at all the others, so one that hides no accessor stays.
    if (!hasAccessor(prototype, key)) continue;
    const value: unknown = Reflect.get(host, key);
    Reflect.deleteProperty(host, key);
    if (!Reflect.set(host, key, value)) Object.defineProperty(host, key, { value, writable: true, configurable: true });
  }
}
