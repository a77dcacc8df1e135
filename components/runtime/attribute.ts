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
type Declaring = { [WRITERS]?: Record<string, Writer> };

/**
 * Declares a checked attribute and its property: `@attribute(asNumber(), 0) declare x: number`.
 * It writes straight through, without Lit's update cycle. A bad value gives the default and one warning.
 */
export function attribute<T>(kind: Kind<T>, fallback: T | null, options: AttributeOptions = {}) {
  return (prototype: AttributeHost, property: string): void => {
    const { name = kebabCase(property), reflect } = options;
    const slot = Symbol(property);
    const slotsOf = (host: AttributeHost): Record<symbol, T | null> => host as unknown as Record<symbol, T | null>;

    const check = (host: AttributeHost, input: unknown): T | null => {
      const value = input == null ? fallback : kind.parse(input, name);
      if (value !== undefined) return value;
      warn(host, `has ${name}="${String(input)}". Expected ${kind.expected}; the default applies.`);
      return fallback;
    };
    const write: Writer = (host, input) => {
      const value = check(host, input);
      if (value === slotsOf(host)[slot]) return;
      slotsOf(host)[slot] = value;
      host.onAttributeChange(property);
    };
    const writeThroughAttribute: Writer = (host, input) => {
      const value = check(host, input);
      if (value === fallback) host.removeAttribute(name);
      else host.setAttribute(name, value === true ? '' : Array.isArray(value) ? value.join(' ') : String(value));
    };
    const set = reflect ? writeThroughAttribute : write;

    slotsOf(prototype)[slot] = fallback;
    const declaring = prototype as Declaring;
    if (!Object.hasOwn(prototype, WRITERS)) declaring[WRITERS] = Object.create(declaring[WRITERS] ?? null);
    declaring[WRITERS]![name] = write;
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: AttributeHost) {
        return slotsOf(this)[slot];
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

/** Properties that were set before the tag was defined, and class fields, hide our accessors. This hands them over. */
export function adoptOwnProperties(host: HTMLElement): void {
  const prototype: object = Object.getPrototypeOf(host);
  for (const key of Object.keys(host)) {
    if (!(key in prototype)) continue;
    const value: unknown = Reflect.get(host, key);
    Reflect.deleteProperty(host, key);
    if (!Reflect.set(host, key, value)) Object.defineProperty(host, key, { value, writable: true, configurable: true });
  }
}
