import type { PlacedLayer } from '../grid/placed-layers.js';
import { unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { ChunkCache } from './chunk-cache.js';
import type { Painter, Surface } from './surface.js';

/** Neighbouring layers that move and blend as one, and so share a cache. */
export class Sheet implements Painter {
  readonly cache = new ChunkCache(this);
  readonly parallax: Point;
  readonly blendMode: GlobalCompositeOperation;
  readonly seamless: boolean;
  detail: number;
  readonly #painters: Painter[];

  constructor(painter: Painter, { parallax, blendMode }: PlacedLayer) {
    this.#painters = [painter];
    this.parallax = parallax;
    this.blendMode = (blendMode === 'add' ? 'lighter' : blendMode) as GlobalCompositeOperation;
    this.seamless = painter.seamless;
    this.detail = painter.detail;
  }

  get blends(): boolean {
    return (this.blendMode as string) !== 'normal';
  }

  get bounds(): Rect {
    return this.#painters.map(({ bounds }) => bounds).reduce((all, bounds) => unionRects(all, bounds)!);
  }

  /** Takes in the next layer, if it can share the cache. */
  adopt(painter: Painter, { parallax, blendMode }: PlacedLayer): boolean {
    const movesAlike = parallax.x === this.parallax.x && parallax.y === this.parallax.y;
    if (!movesAlike || this.blends || blendMode !== 'normal' || painter.seamless !== this.seamless) return false;
    this.#painters.push(painter);
    this.detail = Math.max(this.detail, painter.detail);
    return true;
  }

  spread(scale: number): number {
    return Math.max(...this.#painters.map((painter) => painter.spread?.(scale) ?? 0));
  }

  paint(surface: Surface): boolean {
    let painted = false;
    for (const painter of this.#painters) {
      surface.context.save();
      painted = painter.paint(surface) || painted;
      surface.context.restore();
    }
    return painted;
  }
}
