import { boundsOf, growRect, type Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { boxAround, type Box } from '../../src/projection/depth-item.js';
import { Look } from '../../src/projection/look.js';
import { startMarks } from '../../src/projection/shape-look.js';
import { project, unproject } from '../../src/math/basis.js';
import type { Space } from '../../src/render/space.js';
import type { Target } from '../../src/render/surface.js';

/** The gap that this leaves between neighbours keeps cells countable. */
const SHARE_OF_CELL = 0.9;
const FILL_OPACITY = 0.45;
const EDGE_IN_CELLS = 0.025;

/** A translucent patch with a solid edge, in the shape of a cell and around its centre. */
export class CellTint extends Look {
  readonly bounds: Rect;
  /** In the world. */
  readonly box: Box;
  override readonly phases = 4;
  readonly #outline = new Path2D();
  readonly #color: string;
  readonly #edge: number;

  constructor({ orientation, basis }: Space, color: string, scale: number) {
    super();
    const center = orientation.toWorld(0, 0);
    const size = SHARE_OF_CELL * scale;
    const corners = orientation.polygon({ x: 0, y: 0 }).map((pixel) => {
      const { x, y } = unproject(orientation.basis, pixel.x, pixel.y);
      return { x: (x - center.x) * size, y: (y - center.y) * size, z: 0 };
    });
    const points: Point[] = corners.map(({ x, y }) => project({ ...basis, origin: { x: 0, y: 0 } }, x, y, 0));
    for (const { x, y } of points) this.#outline.lineTo(x, y);
    this.#outline.closePath();
    this.#color = color;
    this.#edge = EDGE_IN_CELLS * orientation.tileWidth;
    this.box = boxAround(corners);
    this.bounds = growRect(boundsOf(points), this.#edge);
  }

  paint(target: Target): void {
    const { context } = target;
    const { globalAlpha } = context;
    startMarks(target);
    context.fillStyle = context.strokeStyle = this.#color;
    context.lineWidth = this.#edge;
    context.globalAlpha *= FILL_OPACITY;
    context.fill(this.#outline);
    context.globalAlpha = globalAlpha;
    context.stroke(this.#outline);
  }

  distanceTo(): number {
    return Infinity;
  }
}
