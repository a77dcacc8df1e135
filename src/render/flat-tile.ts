import type { Orientation } from '../grid/orientation.js';
import type { Matrix } from '../math/matrix.js';
import { polygonContains } from '../math/polygon.js';
import type { Point } from '../math/vectors.js';
import type { Artwork } from './artwork.js';
import type { Target } from './surface.js';

const LINE_COLOR = '#22303c21';

/** A tile without art: the cell's outline filled with a colour, and ruled if it belongs to an empty grid. */
export class FlatTile implements Artwork {
  readonly width: number;
  readonly height: number;
  readonly vector = true;
  /** From its own pixels to the cell's draw position. */
  readonly matrix: Matrix;
  readonly #outline: Point[];
  readonly #color: string;
  readonly #ruled: boolean;

  constructor(orientation: Orientation, color: string, ruled = false) {
    const cell = { x: 0, y: 0 };
    const box = orientation.bounds(cell);
    const anchor = orientation.drawPosition(cell);
    this.width = box.width;
    this.height = box.height;
    this.matrix = [1, 0, 0, 1, box.x - anchor.x, box.y - anchor.y];
    this.#outline = orientation.polygon(cell).map(({ x, y }) => ({ x: x - box.x, y: y - box.y }));
    this.#color = color;
    this.#ruled = ruled;
  }

  draw({ context, scale, offsetX, offsetY }: Target, [a, b, c, d, x, y]: Matrix): void {
    context.setTransform(a * scale, b * scale, c * scale, d * scale, x * scale + offsetX, y * scale + offsetY);
    context.beginPath();
    for (const corner of this.#outline) context.lineTo(corner.x, corner.y);
    context.closePath();
    context.fillStyle = context.strokeStyle = this.#color;
    context.fill();
    // A canvas gives opaque colours back in hex. Those are stroked too, or the background would show between cells.
    context.lineWidth = 1 / scale;
    if (String(context.fillStyle).startsWith('#') && context.globalAlpha === 1 && scale !== 1) context.stroke();
    if (!this.#ruled) return;
    context.strokeStyle = LINE_COLOR;
    context.lineWidth = Math.max(1, this.width / 64);
    context.stroke();
  }

  showsAt(point: Point): boolean {
    return polygonContains(this.#outline, point);
  }
}
