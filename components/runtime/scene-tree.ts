import { IsoError, messageOf } from '../../src/errors.js';
import type { FrameLoop } from '../../src/runtime/frame-loop.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { linksBelow } from './flat-tree.js';
import type { Link } from './link.js';
import type { Loads } from './loads.js';
import { overrides } from './node-callbacks.js';
import { describe, isFirst } from './warn.js';

export function inTreeOrder(some: Iterable<Link>): Link[] {
  return [...some].sort((a, b) => a.order - b.order);
}

/** What one scene knows about the nodes in it. */
export class SceneTree {
  readonly scene: IsoScene;
  readonly loop: FrameLoop;
  readonly loads: Loads;
  readonly inputReceivers = new Set<Link>();
  /** Nodes whose set-up has not been checked yet. */
  readonly unchecked = new Set<Link>();
  readonly #groups = new Map<string, Set<Link>>();
  readonly #groupsOf = new Map<Link, readonly string[]>();
  #moved: Link[] = [];
  #isCounted = false;

  constructor(scene: IsoScene, loop: FrameLoop, loads: Loads) {
    this.scene = scene;
    this.loop = loop;
    this.loads = loads;
  }

  get hasMoved(): boolean {
    return this.#moved.length > 0;
  }

  add(link: Link): void {
    const { node } = link;
    this.#isCounted &&= link.position > 0;
    this.noteMoved(link);
    if (link.isPreview) return;
    this.regroup(link);
    if (overrides(node, 'getRuntimeIssues')) this.unchecked.add(link);
    if (overrides(node, 'input') || overrides(node, 'unhandledInput') || overrides(node, 'onInput')) {
      this.inputReceivers.add(link);
    }
  }

  remove(link: Link): void {
    link.position = 0;
    this.regroup(link, []);
    this.loop.enlist(link.processing, false);
    this.loads.drop(link.node);
    this.inputReceivers.delete(link);
    this.unchecked.delete(link);
    if (link.ownTree) this.#moved = [];
  }

  /** Numbers the nodes in tree order, those about to enter too, so that a batch of them is counted once. */
  count(force = false): void {
    if (this.#isCounted && !force) return;
    this.#isCounted = true;
    let position = 0;
    const number = (element: Element): void => {
      for (const link of linksBelow(element)) {
        link.position = ++position;
        number(link.node);
      }
    };
    number(this.scene);
  }

  regroup(link: Link, groups = link.node.groups): void {
    for (const name of this.#groupsOf.get(link) ?? []) {
      this.#groups.get(name)?.delete(link);
      if (!this.#groups.get(name)?.size) this.#groups.delete(name);
    }
    if (groups.length) this.#groupsOf.set(link, groups);
    else this.#groupsOf.delete(link);
    for (const name of groups) this.#groups.set(name, (this.#groups.get(name) ?? new Set<Link>()).add(link));
  }

  group(name: string): Link[] {
    return inTreeOrder(this.#groups.get(name) ?? []);
  }

  callGroup(name: string, method: string, args: unknown[]): void {
    for (const { node } of this.group(name)) {
      try {
        const member: unknown = Reflect.get(node, method);
        if (typeof member === 'function' && node.scene === this.scene) member.apply(node, args);
      } catch (error) {
        this.reportCallback(error, node, `${method}()`);
      }
    }
  }

  noteMoved(link: Link): void {
    if (link.drawing || overrides(link.node, 'onPlacementChange')) this.#moved.push(link);
    this.scene.stage.requestFrame();
  }

  /** Tells the nodes that moved, once each however many of their properties changed. */
  flushPlacements(): void {
    if (!this.#moved.length) return;
    for (const link of this.#moved.splice(0)) {
      if (link.tree !== this) continue;
      link.placement.update();
      link.call('onPlacementChange');
      link.drawing?.move();
    }
  }

  /** Reports once for each node and callback, since most run every frame. */
  reportCallback(thrown: unknown, node: Element, callback: string): void {
    if (!isFirst(node, callback)) return;
    const message = `${describe(node)} failed in ${callback}: ${messageOf(thrown)}`;
    const code = thrown instanceof IsoError ? thrown.code : 'callback-failed';
    this.scene.reportError(new IsoError(code, message, { cause: thrown, node }));
  }
}
