import { linkAbove, linksBelow } from './flat-tree.js';
import type { Link } from './link.js';

export function parentOf(link: Link): Link | null {
  return link.ownTree ? null : linkAbove(link.node);
}

function isCalled({ node }: Link, name: string): boolean {
  return node.name === name || (!node.name && node.id === name);
}

/** An inactive screen holds its children back too, but they are real nodes that will run. */
function isBlueprint(node: Link['node']): boolean {
  return node.holdsChildrenBack && node.localName !== 'iso-screen';
}

function findBelow(link: Link, name: string): Link | null {
  let level = linksBelow(link.node);
  while (level.length) {
    const found = level.find((candidate) => isCalled(candidate, name));
    if (found) return found;
    level = level.flatMap(({ node }) => (isBlueprint(node) ? [] : linksBelow(node)));
  }
  return null;
}

/** Searches outward, so that each copy of a sub-scene finds its own node of that name. */
function findUnique(from: Link, name: string): Link | null {
  for (let link: Link | null = from; link; link = parentOf(link)) {
    const found = findBelow(link, name);
    if (found) return found;
  }
  return null;
}

function follow(link: Link, step: string): Link | null {
  if (step === '' || step === '.') return link;
  if (step === '..') return parentOf(link);
  if (step.startsWith('%')) return findUnique(link, step.slice(1));
  return linksBelow(link.node).find((child) => isCalled(child, step)) ?? null;
}

/** Follows a path such as `a/b`, `../c`, `%unique` or `/from/the/scene`. */
export function resolvePath(from: Link, path: string): Link | null {
  let start = from;
  if (path.startsWith('/')) for (let above; (above = parentOf(start));) start = above;
  return path.split('/').reduce<Link | null>((link, step) => link && follow(link, step), start);
}
