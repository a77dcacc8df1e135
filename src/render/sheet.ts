import type { PlacedLayer } from '../grid/placed-layers.js';
import type { TileMap } from '../grid/tile-map.js';
import { unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { BakedPicture } from './baked-picture.js';
import type { Stage } from './stage.js';
import type { Painter, Surface } from './surface.js';

/** Neighbouring layers that move and blend as one, and so share a cache. */
export class Sheet implements Painter {
  readonly picture: BakedPicture;
  readonly parallax: Point;
  readonly blendMode: string;
  readonly seamless: boolean;
  detail: number;
  readonly #painters: Painter[];

  constructor(stage: Stage, map: TileMap, painter: Painter, { parallax, blendMode }: PlacedLayer) {
    this.picture = new BakedPicture(stage, map, this);
    this.#painters = [painter];
    this.parallax = parallax;
    this.blendMode = blendMode;
    this.seamless = painter.seamless;
    this.detail = painter.detail;
  }

  get bounds(): Rect {
    return this.#painters.map(({ bounds }) => bounds).reduce((all, bounds) => unionRects(all, bounds)!);
  }

  /** Takes in the next layer, if it can share the cache. */
  adopt(painter: Painter, { parallax, blendMode }: PlacedLayer): boolean {
    const movesAlike = parallax.x === this.parallax.x && parallax.y === this.parallax.y;
    const blends = this.blendMode !== 'normal' || blendMode !== 'normal';
    if (!movesAlike || blends || painter.seamless !== this.seamless) return false;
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
