import { Signal } from '../../src/runtime/signal.js';
import type { Drawing } from '../projection/custom-drawing.js';
import { links, linksBelow } from './flat-tree.js';
import { inject, scopeOf } from './injection.js';
import type { IsoNode } from './iso-node.js';
import { overrides, type CallbackName } from './node-callbacks.js';
import { Placement } from './placement.js';
import { Processing } from './processing.js';
import type { SceneTree } from './scene-tree.js';
import type { IsoScope } from './scope.js';

const NO_CHILDREN: ReadonlySet<Link> = new Set();

/** A node's membership of a scene. It stands apart from the element, so that subclasses are free to use any name. */
export class Link {
  readonly node: IsoNode;
  readonly placement: Placement = new Placement(this);
  readonly processing: Processing = new Processing(this);
  /** Set on a scene, which is the root of this tree. */
  ownTree: SceneTree | null = null;
  /** Set on a scene or an injector. */
  ownScope: IsoScope | null = null;
  /** The tree that it is in now. */
  tree: SceneTree | null = null;
  parent: Link | null = null;
  scope: IsoScope | null = null;
  isPreview = false;
  isHidden = false;
  needsReady = true;
  /** Its number in tree order, when last counted. */
  position = 0;
  /** Nodes in a shadow root that cannot be walked into, which wait for this one to enter. */
  waiting: Set<Link> | undefined;
  drawing: Drawing | undefined;
  #children: Set<Link> | undefined;
  #signals: Map<string, Signal<never>> | undefined;
  #cleanups: (() => void)[] | undefined;
  #awaitsChildren = false;
  /** Loads at or below it that will add children. */
  #readyHolds = 0;
  #isExiting = false;

  constructor(node: IsoNode) {
    this.node = node;
    links.set(node, this);
  }

  get children(): ReadonlySet<Link> {
    return this.#children ?? NO_CHILDREN;
  }

  get order(): number {
    this.tree?.count();
    return this.position;
  }

  /** Made on first use, since most nodes are never listened to. */
  signal<T>(name: string): Signal<T> {
    const signals = (this.#signals ??= new Map());
    if (!signals.has(name)) signals.set(name, new Signal());
    return signals.get(name);
  }

  emit(name: string, value?: unknown): void {
    this.#signals?.get(name)?.emit(value as never);
  }

  /** Runs a callback. What it throws goes to the scene's `error$`. */
  call(name: CallbackName, argument?: unknown): void {
    const { node, tree } = this;
    try {
      const result = (node[name] as (argument: unknown) => unknown).call(node, argument);
      if (result instanceof Promise) result.catch((error) => tree?.reportCallback(error, node, `${name}()`));
    } catch (error) {
      tree?.reportCallback(error, node, `${name}()`);
    }
  }

  addCleanup(cleanup: () => void): void {
    (this.#cleanups ??= []).push(cleanup);
  }

  enter(parent: Link | null, tree: SceneTree): void {
    const { node } = this;
    this.tree = tree;
    this.parent = parent;
    if (parent) (parent.#children ??= new Set()).add(this);
    const injecting = parent ? scopeOf(node, parent) : null;
    this.scope = injecting ?? tree.scene;
    this.isPreview = !!parent?.isPreview || node.startsPreview;
    this.#awaitsChildren = true;
    this.processing.inherit();
    tree.add(this);

    this.call('onSceneEnter');
    const provider = this.ownScope ?? injecting;
    if (provider && overrides(node, 'resolveDependencies')) inject(node, provider, tree);
    if (this.tree && !this.isPreview) this.call('enterTree');
    if (!this.tree) return;
    if (overrides(node, 'draw')) this.#startDrawing(tree);
    this.emit('treeEntered', node);
    parent?.emit('childEntered', node);
  }

  /** After its children have entered. */
  finishEntering(): void {
    if (!this.tree || !this.#awaitsChildren || this.#readyHolds) return;
    this.#awaitsChildren = false;
    this.call('onSceneReady');
    if (!this.tree || !this.needsReady || this.isPreview) return;
    this.needsReady = false;
    this.call('ready');
    this.emit('ready', this.node);
  }

  /** Keeps this node, and the ancestors that are entering with it, from `ready` until the returned function is called. */
  holdReady(): () => void {
    if (!this.#awaitsChildren) return () => {};
    const releaseParent = this.parent?.holdReady();
    this.#readyHolds++;
    return () => {
      this.#readyHolds--;
      this.finishEntering();
      releaseParent?.();
    };
  }

  exitChildren(): void {
    // The last moment at which all below it is whole.
    this.emit('leaving');
    if (!this.#children?.size) return;
    // Those that a script has already taken out of the DOM are only in the set.
    const inOrder = linksBelow(this.node).filter((child) => child.parent === this);
    for (const child of [...inOrder.reverse(), ...this.#children]) child.exit();
  }

  exit(): void {
    const { node, tree, parent } = this;
    if (!tree || this.#isExiting) return;
    this.#isExiting = true;
    this.exitChildren();
    if (!this.isPreview) this.call('exitTree');
    this.emit('treeExiting', node);
    parent?.emit('childExiting', node);
    this.call('onSceneExit');
    for (const cleanup of this.#cleanups?.splice(0).reverse() ?? []) cleanup();
    this.drawing?.dispose();
    tree.remove(this);
    if (parent) parent.#children!.delete(this);
    this.tree = this.parent = this.scope = null;
    this.drawing = undefined;
    this.placement.invalidate();
    this.#isExiting = false;
    this.emit('treeExited', node);
  }

  #startDrawing(tree: SceneTree): void {
    tree.loads.run(this.node, 'drawing', async (signal) => {
      const { startDrawing } = await import('../projection/custom-drawing.js');
      if (!signal.aborted) this.drawing = startDrawing(this.node);
    });
  }
}
