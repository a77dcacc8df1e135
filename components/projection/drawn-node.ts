import type { Transform } from '../../src/math/transform.js';
import type { Point } from '../../src/math/vectors.js';
import { IsoNode } from '../runtime/iso-node.js';
import { DepthLayer } from './depth-layer.js';
import type { Visual } from './visual.js';

/** A node with a look of its own in the depth order: a shape or a sprite. Its children are parts of it. */
export abstract class DrawnNode extends IsoNode {
  #layer: DepthLayer | undefined;
  #visual: Visual | undefined;

  /** @internal */
  abstract override get extent(): Readonly<Point>;

  /** @internal */
  override get isRigid(): boolean {
    return true;
  }

  /** @internal Adds what it shows. It also runs outside the tree, for icons. */
  abstract arrange(visual: Visual, world: Transform): void;

  /** @internal Fetches what `arrange` needs. */
  async loadLook(_signal: AbortSignal): Promise<void> {}

  /** @internal */
  override onSceneEnter(): void {
    this.#layer = DepthLayer.of(this.scene!);
    this.#visual = this.#layer.show(this, (visual, world) => this.arrange(visual, world));
  }

  /** @internal */
  override onSceneExit(): void {
    if (this.#visual) this.#layer!.hide(this.#visual);
    this.#layer = this.#visual = undefined;
  }

  /** @internal */
  override onPlacementChange(): void {
    this.#visual?.update(this.placement);
  }
}
