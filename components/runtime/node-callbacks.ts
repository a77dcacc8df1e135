import { ReactiveElement } from 'lit';
import type { Container } from '../../src/runtime/container.js';
import type { Point } from '../../src/math/vectors.js';
import type { NodePainter } from '../projection/custom-drawing.js';
import type { IsoInputEvent } from './input-event.js';
import type { Placement } from './placement.js';

const ONE_CELL: Readonly<Point> = { x: 1, y: 1 };

/**
 * What a node can override. Built-in elements use the internal `on…` twins instead,
 * so a subclass of one never has to call `super`.
 */
export class NodeCallbacks extends ReactiveElement {
  /** Takes services from the node's scope, before each `enterTree`. */
  resolveDependencies(_container: Container): void {}

  /** The node has joined a scene. Parents come first. */
  enterTree(): void {}

  /** The node and its children have joined a scene. Children come first. It runs once, unless `requestReady` re-arms it. */
  ready(): void {}

  /** The node is leaving its scene. Children come first. */
  exitTree(): void {}

  /** Runs each frame, with the seconds since the last. */
  process(_delta: number): void {}

  /** Runs 60 times a second, before `process`. */
  physicsProcess(_delta: number): void {}

  /** Sees input before the controls over the scene do. */
  input(_event: IsoInputEvent): void {}

  /** Sees the input that neither `input` nor a control handled. */
  unhandledInput(_event: IsoInputEvent): void {}

  /** Draws the node's own look. It runs again after `queueRedraw`. */
  draw(_painter: NodePainter): void {}

  /** What is wrong with this node's set-up, a sentence each. It must have no side effects. */
  getRuntimeIssues(): string[] {
    return [];
  }

  /** @internal Before `resolveDependencies` and `enterTree`. */
  onSceneEnter(): void {}

  /** @internal After the children's, each time that the node enters. */
  onSceneReady(): void {}

  /** @internal After `exitTree`, while `scene` and `services` still answer. */
  onSceneExit(): void {}

  /** @internal A declared attribute or its property changed while the node is in a scene. */
  onSceneAttributeChange(_property: string): void {}

  /** @internal Before a frame or a pick, once the node has entered or its place, opacity, visibility or z-index has changed. */
  onPlacementChange(): void {}

  /** @internal Each frame while `setProcessInternal(true)` holds. */
  onProcess(_delta: number): void {}

  /** @internal Input that users' callbacks left, before picking. */
  onInput(_event: IsoInputEvent): void {}

  /** @internal The last word on where the node stands, each time that is worked out. */
  amendPlacement(_placement: Placement): void {}

  /** @internal The cells that the node covers. It turns and flips about their centre. Call `invalidatePlacement` on a change. */
  get extent(): Readonly<Point> {
    return ONE_CELL;
  }

  /** @internal Whether its descendants are parts of it, placed in world units, and not things that each stand on the ground. */
  get isRigid(): boolean {
    return false;
  }

  /** @internal Whether its children stay out of the tree. Call `refreshChildren` on a change. */
  get holdsChildrenBack(): boolean {
    return false;
  }

  /** @internal Whether it and its descendants are only a look: no user logic, groups or input. Read on entering. */
  get startsPreview(): boolean {
    return false;
  }
}

export type CallbackName = {
  [Name in keyof NodeCallbacks]: NodeCallbacks[Name] extends (argument: never) => void ? Name : never;
}[Exclude<keyof NodeCallbacks, keyof ReactiveElement>];

export function overrides(node: NodeCallbacks, name: CallbackName): boolean {
  return node[name] !== NodeCallbacks.prototype[name];
}
