import { COMPASS, type Compass } from '../grid/orientation.js';
import type { Basis } from '../math/basis.js';
import type { Transform } from '../math/transform.js';
import type { Artwork } from '../render/artwork.js';
import type { Box } from './depth-item.js';
import { PictureLook } from './picture-look.js';

/** Half the width of a sprite without a size. A slim one can pass close to walls and other sprites. */
const POST_RADIUS = 0.1;

export interface SpriteOptions {
  readonly anchor: readonly number[];
  readonly size: readonly number[] | null;
  readonly facings: readonly Compass[];
}

/** Which of `facings` is nearest to `wanted`, or without it, to where a node's x axis points on the screen. */
export function nearestFacing(
  facings: readonly Compass[],
  wanted: Compass | null,
  { x, y }: Basis,
  { a, b }: Transform,
): number {
  // The ground's foreshortening is undone, so that each of the eight facings gets an equal share of a turn.
  const across = (a * x.x + b * y.x) / Math.hypot(x.x, y.x);
  const down = (a * x.y + b * y.y) / Math.hypot(x.y, y.y);
  const eighths = wanted ? COMPASS.indexOf(wanted) : (Math.atan2(down, across) * 4) / Math.PI;
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < facings.length; i++) {
    const turn = Math.abs(((COMPASS.indexOf(facings[i]) - eighths + 12) % 8) - 4);
    if (turn >= least - 1e-9) continue;
    nearest = i;
    least = turn;
  }
  return nearest;
}

/** One frame of a sprite, with its origin at the centre of the base. */
export class SpriteLook extends PictureLook {
  readonly box: Box;

  constructor(frame: Artwork, { anchor, size, facings }: SpriteOptions, basis: Basis, world: Transform) {
    const { a, b, c, d, scaleZ: scale } = world;
    // A sheet with facings has a frame for the mirrored direction.
    const across = a * d - b * c < 0 && !facings.length ? -scale : scale;
    const rise = anchor[1] * frame.height * scale;
    super(frame, [across, 0, 0, scale, -anchor[0] * frame.width * across, -rise]);
    const halfX = size ? (Math.abs(a) * size[0] + Math.abs(c) * size[1]) / 2 : POST_RADIUS;
    const halfY = size ? (Math.abs(b) * size[0] + Math.abs(d) * size[1]) / 2 : POST_RADIUS;
    const height = size ? size[2] * scale : Math.max(rise / Math.abs(basis.z.y || basis.y.y), POST_RADIUS);
    this.box = { minX: -halfX, minY: -halfY, minZ: 0, maxX: halfX, maxY: halfY, maxZ: height };
  }
}
