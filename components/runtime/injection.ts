import type { Container } from '../../src/runtime/container.js';
import type { Link } from './link.js';
import type { SceneTree } from './scene-tree.js';
import type { IsoScope } from './scope.js';
import { describe } from './warn.js';

/** Any element can ask for services by having this method. */
export interface Injectable extends Element {
  resolveDependencies(container: Container): void;
}

const injectedBy = new WeakMap<Element, IsoScope>();

export function isInjectable(element: Element): element is Injectable {
  return typeof (element as Partial<Injectable>).resolveDependencies === 'function';
}

/** The nearest scope at or above `link` whose `injection-roots` admit an element. */
export function scopeOf(element: Element, link: Link | null): IsoScope | null {
  for (; link; link = link.parent) if (link.ownScope?.admits(element)) return link.ownScope;
  return null;
}

export function inject(element: Injectable, scope: IsoScope, tree: SceneTree | null): void {
  const { container } = scope;
  const outerAsker = container.asker;
  injectedBy.set(element, scope);
  container.asker = describe(element);
  try {
    element.resolveDependencies(container);
    scope.noteInjected(element);
  } catch (error) {
    if (!tree) throw error;
    tree.reportCallback(error, element, 'resolveDependencies()');
  } finally {
    container.asker = outerAsker;
  }
}

export function wasInjectedBy(element: Element, scope: IsoScope): boolean {
  return injectedBy.get(element) === scope;
}
