import { createToken } from '../../src/runtime/container.js';
import { flatChildren, links } from './flat-tree.js';
import type { NodeCallbacks } from './node-callbacks.js';
import type { SceneTree } from './scene-tree.js';
import type { IsoScope } from './scope.js';
import { describe, isFirst, logWarning } from './warn.js';

/** Where a scope's set-up issues go. */
export interface Logger {
  /** The message starts with the scope's owner, if it has one, and the element. */
  warn(message: string, element: Element): void;
}

/** Register a `Logger` under this token to replace the console. */
export const loggerToken = createToken<Logger>('logger', { create: () => ({ warn: logWarning }) });

export interface Issue {
  element: Element;
  scope: IsoScope;
  message: string;
}

function ownIssues(element: Element, scope: IsoScope): Issue[] {
  const sentences = (element as Partial<NodeCallbacks>).getRuntimeIssues?.() ?? [];
  return sentences.map((sentence) => ({ element, scope, message: `${describe(element)}: ${sentence}` }));
}

/** The issues of every element below this one, ours or not. */
export function issuesBelow(element: Element, scope: IsoScope): Issue[] {
  return flatChildren(element).flatMap((child) => {
    const link = links.get(child);
    if (link && (!link.tree || link.ownTree || link.isPreview)) return [];
    if (link?.ownScope) return issuesBelow(child, link.ownScope);
    return [...ownIssues(child, scope), ...(link?.node.holdsChildrenBack ? [] : issuesBelow(child, scope))];
  });
}

export function logIssue({ element, scope: { container }, message }: Issue): void {
  container.get(loggerToken).warn(container.owner ? `[${container.owner}] ${message}` : message, element);
}

/** Logs the issues of nodes that have just entered, once the scene has what they may be looking for. */
export function checkNewNodes(tree: SceneTree): void {
  if (tree.loads.isBusy) return;
  for (const link of tree.unchecked) {
    tree.unchecked.delete(link);
    if (link.ownScope) continue;
    try {
      for (const issue of ownIssues(link.node, link.scope!)) if (isFirst(link.node, issue.message)) logIssue(issue);
    } catch (error) {
      tree.reportCallback(error, link.node, 'getRuntimeIssues()');
    }
  }
}
