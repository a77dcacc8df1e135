import { adoptStyles, type CSSResult } from 'lit';
import type { Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { IsoNode } from '../runtime/iso-node.js';
import { pinboardOf, type Pinboard } from './pinboard.js';

/** Text that gives way when there is no room for it. */
export interface Caption {
  /** Where it could go, in CSS pixels from its node's point, best first. */
  readonly choices: Rect[];
  /** Puts it at one of them, or with -1 hides it. */
  choose(index: number): void;
}

/** A node that shows as HTML at its place in the picture. */
export class PinnedNode extends IsoNode {
  /** @internal The map pixel that it was last laid out at. */
  pixel: Point = { x: 0, y: 0 };
  /** @internal The ancestor that carries it while the view pans, if there is one. */
  sheet: HTMLElement | null = null;
  /** @internal Only while it is in a scene. */
  board: Pinboard | undefined;
  #offset = '';

  /** @internal */
  constructor(styles: CSSResult) {
    super();
    adoptStyles(this.attachShadow({ mode: 'open' }), [styles]);
  }

  /** @internal Whether it must show as itself, wherever it is and however crowded. */
  get isInUse(): boolean {
    return false;
  }

  /** @internal Whether it may join a cluster. */
  get mayCluster(): boolean {
    return false;
  }

  /** @internal The room that captions must leave it, in CSS pixels from its point. */
  get body(): Rect | null {
    return null;
  }

  /** @internal Shows it, standing for a group that starts with itself. */
  present(_group: PinnedNode[]): void {
    this.style.display ||= 'block';
  }

  /** @internal It reads the layout, so all are presented before any is measured. */
  measureCaption(): Caption | null {
    return null;
  }

  /** @internal */
  conceal(): void {
    this.style.display = '';
  }

  /** @internal */
  moveTo(x: number, y: number): void {
    // Whole device pixels keep text sharp.
    const [left, top] = [x, y].map((value) => `${Math.round(value * devicePixelRatio) / devicePixelRatio}px`);
    if (left + top === this.#offset) return;
    this.#offset = left + top;
    // Hundreds of transforms would each cost the browser something on every frame, moved or not.
    this.style.margin = `${top} 0 0 ${left}`;
  }

  /** @internal */
  override onSceneEnter(): void {
    // A copy of a shown element starts with that one's style.
    if (this.hasAttribute('style')) this.conceal();
    if (this.isInPreview) return;
    const board = (this.board = pinboardOf(this.scene!));
    this.sheet = this.closest('iso-markers');
    board.add(this);
    this.addExitTask(() => {
      board.remove(this);
      this.board = undefined;
    });
  }

  /** @internal */
  override onPlacementChange(): void {
    const { opacity } = this.placement;
    if (opacity < 1 || this.hasAttribute('style')) this.style.opacity = opacity < 1 ? `${opacity}` : '';
    this.board?.noteMove(this);
  }
}
