// Brings connected nodes into their scenes in batches, so that the order is the same however they were connected.
import { flatChildren, foreignShadowRoot, linkAbove, links } from './flat-tree.js';
import { awaitsDefinitions, isBeingParsed, isUndefinedTag } from './holds.js';
import { inject, isInjectable, scopeOf, wasInjectedBy } from './injection.js';
import type { Link } from './link.js';
import { warnIfSelfClosed, warnIfStranded } from './misplaced.js';
import type { SceneTree } from './scene-tree.js';
import { checkNewNodes } from './validation.js';

/** How a walk treats what it has seen before. */
type Walk = 'entering' | 'changed' | 'everything';

export const HOLD_POLL_MS = 20;

const pending = new Set<Link>();
/** Elements that are not nodes, whose contents may have changed. */
const changed = new Set<Element>();
const observers = new Map<SceneTree, MutationObserver>();
const watchedTags = new Set<string>();
/** Run after each batch. */
export const afterEntry = new Set<() => void>();
let isScheduled = false;
/** Whether something has asked for a flush since the last. */
let isDue = false;
let holdTimer = 0;
let depth = 0;

export function scheduleEntry(link?: Link): void {
  if (link) pending.add(link);
  isDue = true;
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    flushTree(true);
  });
}

export function leave(link: Link): void {
  pending.delete(link);
  link.exit();
  if (link.ownTree) {
    observers.get(link.ownTree)?.disconnect();
    observers.delete(link.ownTree);
  }
  if (link.ownScope) scheduleEntry();
}

/** Looks again at what is below an element. */
export function recheck(element: Element): void {
  changed.add(element);
  scheduleEntry();
}

function noteMutations(records: MutationRecord[]): void {
  for (const { addedNodes } of records) {
    for (const added of addedNodes) if (added instanceof Element && !links.has(added)) recheck(added);
  }
}

function noteSlotChange({ currentTarget }: Event): void {
  const { host } = (currentTarget as Element).getRootNode() as ShadowRoot;
  for (const child of host?.children ?? []) recheck(child);
}

function watchDefinition(tag: string): void {
  if (watchedTags.has(tag)) return;
  watchedTags.add(tag);
  const lookAgain = (): void => {
    for (const { scene } of observers.keys()) recheck(scene);
  };
  // Names such as `font-face` have a hyphen, but can never be defined.
  customElements.whenDefined(tag).then(lookAgain, () => {});
}

function visitChildren(element: Element, parent: Link, walk: Walk, entered: Link[]): void {
  const root = foreignShadowRoot(element);
  if (root) observers.get(parent.tree!)?.observe(root, { childList: true, subtree: true });
  for (const child of flatChildren(element)) visit(child, parent, walk, entered);
}

function visit(element: Element, parent: Link, walk: Walk, entered: Link[]): void {
  // Callbacks may have changed the tree since the children were listed.
  if (!parent.tree || !element.isConnected || parent.node.holdsChildrenBack) return;
  const link = links.get(element);
  if (!link) {
    const scope = !parent.isPreview && isInjectable(element) && scopeOf(element, parent);
    if (scope && (walk === 'entering' || !wasInjectedBy(element, scope))) inject(element, scope, parent.tree);
    if (isUndefinedTag(element)) watchDefinition(element.localName);
    if (element instanceof HTMLSlotElement) element.addEventListener('slotchange', noteSlotChange);
    visitChildren(element, parent, walk, entered);
  } else if (link.tree && link.parent === parent) {
    if (walk === 'everything') visitChildren(element, link, walk, entered);
  } else if (!link.ownTree && (!(link.tree || pending.has(link)) || linkAbove(element) === parent)) {
    link.exit();
    enter(link, parent, parent.tree, entered);
  }
}

function enter(link: Link, parent: Link | null, tree: SceneTree, entered: Link[]): void {
  pending.delete(link);
  if (parent) warnIfSelfClosed(link.node);
  else {
    const observer = new MutationObserver(noteMutations);
    observer.observe(link.node, { childList: true, subtree: true });
    observers.set(tree, observer);
  }
  link.enter(parent, tree);
  visitChildren(link.node, link, 'entering', entered);
  for (const hidden of link.waiting ?? []) {
    if (linkAbove(hidden.node) === link) visit(hidden.node, link, 'changed', entered);
    else link.waiting!.delete(hidden);
  }
  link.ownScope?.noteContentsInjected();
  entered.push(link);
}

/** Empties `pending`, and gives the tops of the subtrees that can enter, by tree. */
function takeTops(): Map<SceneTree, Link[]> {
  const tops = new Map<SceneTree, Link[]>();
  for (const link of pending) {
    const { node, ownTree } = link;
    if (link.tree) continue;
    const parent = ownTree ? null : linkAbove(node);
    const tree = ownTree ?? parent?.tree;
    if (parent && parent.node.getRootNode() !== node.getRootNode()) (parent.waiting ??= new Set()).add(link);
    if (!ownTree && !parent) warnIfStranded(node, () => !linkAbove(node));
    else if (tree && !tree.scene.isWaitingToBeSeen) (tops.get(tree) ?? tops.set(tree, []).get(tree)!).push(link);
  }
  pending.clear();
  return tops;
}

function enterTops(tree: SceneTree, tops: Link[], entered: Link[]): void {
  if (tops.length > 1) tree.count(true);
  for (const link of tops.sort((a, b) => a.position - b.position)) {
    const parent = link.ownTree ? null : linkAbove(link.node);
    if (parent) visit(link.node, parent, 'changed', entered);
    else if (link.ownTree && !link.tree && link.node.isConnected) enter(link, null, tree, entered);
  }
}

function visitChanged(element: Element, entered: Link[]): void {
  const link = links.get(element);
  const parent = link?.ownTree ? null : linkAbove(element);
  if (parent) visit(element, parent, link ? 'everything' : 'changed', entered);
  else if (link?.tree) visitChildren(element, link, 'everything', entered);
}

/**
 * Lets connected nodes enter now, instead of at the next microtask.
 * A `patient` flush also leaves a running scene's new nodes waiting for tags that are not defined yet.
 */
export function flushTree(patient = false): void {
  if (patient && !isDue && !pending.size && !changed.size) return;
  isDue = false;
  const held: Link[] = [];
  const heldScenes = new Set<Element>();
  const heldChanges: Element[] = [];
  depth++;
  try {
    for (const observer of observers.values()) noteMutations(observer.takeRecords());
    while (pending.size || changed.size) {
      const entered: Link[] = [];
      for (const [tree, tops] of takeTops()) {
        const { scene } = tree;
        const mayWait = patient || tops.some((link) => link.ownTree);
        if (mayWait && (isBeingParsed(scene) || awaitsDefinitions(scene))) {
          for (const link of tops) held.push(link);
          heldScenes.add(scene);
        } else enterTops(tree, tops, entered);
      }
      for (const element of [...changed]) {
        changed.delete(element);
        if (heldScenes.has(linkAbove(element)?.tree?.scene as Element)) heldChanges.push(element);
        else visitChanged(element, entered);
      }
      for (const link of entered) link.finishEntering();
    }
  } finally {
    depth--;
  }
  for (const link of held) if (link.node.isConnected) pending.add(link);
  for (const element of heldChanges) changed.add(element);
  clearTimeout(holdTimer);
  if (held.length) holdTimer = setTimeout(scheduleEntry, HOLD_POLL_MS);
  if (depth) return;
  for (const task of afterEntry) task();
  for (const tree of observers.keys()) checkNewNodes(tree);
}
