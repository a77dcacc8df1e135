import { builtInTags } from './define.js';
import type { Link } from './link.js';

/** The link of every element that is a node. */
export const links = new WeakMap<Element, Link>();

/** Our own elements' shadow roots hold only controls, and asking about their slots is slow with many children. */
export function foreignShadowRoot(element: Element): ShadowRoot | null {
  return builtInTags.has(element.localName) ? null : element.shadowRoot;
}

/** The parent as rendered: through slots and out of shadow roots. */
export function flatParent(element: Element): Element | null {
  const parent = element.parentElement;
  if (!parent) return (element.parentNode as ShadowRoot | null)?.host ?? null;
  return (foreignShadowRoot(parent) && element.assignedSlot) || parent;
}

/** The children as rendered, then those that no slot has taken. */
export function flatChildren(element: Element): Element[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  if (assigned.length) return assigned;
  const root = foreignShadowRoot(element);
  const children = root ? [...root.children] : [];
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (!root || !child.assignedSlot) children.push(child);
  }
  return children;
}

/** The nearest node above an element, whether or not it has entered a tree. */
export function linkAbove(element: Element): Link | null {
  for (let parent = flatParent(element); parent; parent = flatParent(parent)) {
    const link = links.get(parent);
    if (link) return link;
  }
  return null;
}

/** The nearest nodes below an element, in order. A scene within a scene is a tree of its own. */
export function linksBelow(element: Element, found: Link[] = []): Link[] {
  for (const child of flatChildren(element)) {
    const link = links.get(child);
    if (!link) linksBelow(child, found);
    else if (!link.ownTree) found.push(link);
  }
  return found;
}

/** The element with an id, in the asker's document or shadow root or in one around it. A leading `#` is allowed. */
export function findById(asker: Element, id: string): Element | null {
  const root = asker.getRootNode() as Partial<ShadowRoot>;
  return root.getElementById?.(id.replace(/^#/, '')) ?? (root.host instanceof Element ? findById(root.host, id) : null);
}
