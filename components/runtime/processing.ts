import type { Processor } from '../../src/runtime/frame-loop.js';
import { Tween } from '../../src/runtime/tween.js';
import type { Link } from './link.js';
import { overrides } from './node-callbacks.js';

export const PROCESS_MODES = ['inherit', 'pausable', 'when-paused', 'always', 'disabled'] as const;
export type ProcessMode = (typeof PROCESS_MODES)[number];

/** A node's part in each frame. It is in the scene's loop only while it has something to do. */
export class Processing implements Processor {
  wantsProcess = true;
  wantsPhysics = true;
  wantsInternal = false;
  readonly #link: Link;
  #tweens: Set<Tween> | undefined;
  #mode: ProcessMode = 'pausable';
  #timeScale = 1;
  #processes = false;
  #doesPhysics = false;

  constructor(link: Link) {
    this.#link = link;
  }

  get priority(): number {
    return this.#link.node.processPriority;
  }

  get order(): number {
    return this.#link.order;
  }

  get isRunning(): boolean {
    const { tree } = this.#link;
    return !!tree && (this.#mode === 'always' || this.#mode === (tree.loop.paused ? 'when-paused' : 'pausable'));
  }

  get isDisabled(): boolean {
    return this.#mode === 'disabled';
  }

  /** Takes the mode and time scale from above, and hands them on. */
  inherit(): void {
    const { node, parent, children } = this.#link;
    const above = parent?.processing;
    this.#mode = node.processMode !== 'inherit' ? node.processMode : above ? above.#mode : 'pausable';
    // The loop applies the scene's own.
    this.#timeScale = above ? above.#timeScale * node.timeScale : 1;
    this.refresh();
    for (const child of children) child.processing.inherit();
  }

  refresh(): void {
    const { node, tree, isPreview } = this.#link;
    this.#processes = this.wantsProcess && !isPreview && overrides(node, 'process');
    this.#doesPhysics = this.wantsPhysics && !isPreview && overrides(node, 'physicsProcess');
    for (const tween of this.#tweens ?? []) if (!tween.isValid()) this.#tweens!.delete(tween);
    const isTweening = !!this.#tweens && [...this.#tweens].some((tween) => tween.isRunning());
    tree?.loop.enlist(this, this.#processes || this.#doesPhysics || this.wantsInternal || isTweening);
  }

  createTween(): Tween {
    const tween = new Tween(() => this.refresh());
    (this.#tweens ??= new Set()).add(tween);
    this.refresh();
    return tween;
  }

  killTweens(): void {
    for (const tween of this.#tweens ?? []) tween.kill();
  }

  physicsStep(delta: number): void {
    if (this.#doesPhysics) this.#link.call('physicsProcess', delta * this.#timeScale);
  }

  step(sceneDelta: number): void {
    const delta = sceneDelta * this.#timeScale;
    if (this.wantsInternal) this.#link.call('onProcess', delta);
    if (this.#processes && this.#link.tree) this.#link.call('process', delta);
    if (!this.#tweens?.size) return;
    for (const tween of [...this.#tweens]) {
      try {
        if (tween.isRunning()) tween.advance(delta);
      } catch (error) {
        tween.kill();
        this.#link.tree?.reportCallback(error, this.#link.node, 'a tween');
      }
    }
  }
}
