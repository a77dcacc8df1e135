import { findById, flatParent, links } from '../runtime/flat-tree.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoObject } from './iso-object.js';

/** The element that an attribute names by a node path or an id. */
export function findNamed(asker: Element, reference: string): Element | null {
  return links.get(asker)?.node.getNodeOrNull(reference) ?? findById(asker, reference);
}

function* selfAndAncestors(start: Element | null): Generator<Element> {
  for (let element = start; element; element = flatParent(element)) yield element;
}

function rootOf(element: Element): Element | null {
  const root: unknown =
    Reflect.get(element, 'root') ?? links.get(element)?.node.getMeta('root') ?? element.getAttribute('root');
  return root instanceof Element ? root : root && typeof root === 'string' ? findNamed(element, root) : null;
}

function objectAround(start: Element | null): IsoObject | null {
  for (const element of selfAndAncestors(start)) {
    if (links.get(element)?.node.hasMeta('placed')) return element as IsoObject;
  }
  return null;
}

/** The placed object that a part belongs to: the one that the nearest `root` names, or else the nearest around it. */
export function resolveObject(part: Element | null): IsoObject | null {
  for (const element of selfAndAncestors(part)) {
    const object = objectAround(rootOf(element));
    if (object) return object;
  }
  return objectAround(part);
}

interface Nameable {
  getDisplayName?(): unknown;
  displayName?: unknown;
  label?: unknown;
  name?: unknown;
}

/** What to call a node: the first text among `getDisplayName()`, `displayName`, `label` and `name`. */
export function displayNameOf(node: IsoNode | Nameable | null, fallback = ''): string {
  const named: Nameable = node ?? {};
  const fromMethod = typeof named.getDisplayName === 'function' ? named.getDisplayName() : undefined;
  const names = [fromMethod, named.displayName, named.label, named.name];
  return names.find((name): name is string => typeof name === 'string' && !!name.trim()) ?? fallback;
}
