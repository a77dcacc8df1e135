import type { Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Target } from '../render/surface.js';
import { distanceToMark, isOpaque, type Figure, type Mark, type Paint } from './figure.js';
import { Look } from './look.js';

function trace(path: CanvasPath, { points, lineWidth }: Mark): void {
  for (const { x, y } of points) path.lineTo(x, y);
  if (!lineWidth) path.closePath();
}

/** Paints a face or a line. `hairline` is one device pixel in the context's units. */
export function paintMark(context: Target['context'], mark: Mark, hairline: number, path?: Path2D): void {
  if (!path) {
    context.beginPath();
    trace(context, mark);
  }
  if (!mark.lineWidth) {
    context.fillStyle = mark.color;
    if (path) context.fill(path);
    else context.fill();
    // Where two soft edges meet, the background would show through both.
    if (!isOpaque(mark)) return;
  }
  context.strokeStyle = mark.color;
  context.lineWidth = mark.lineWidth ?? hairline;
  if (path) context.stroke(path);
  else context.stroke();
}

/** Sets a context to paint marks in map pixels. */
export function startMarks({ context, scale, offsetX, offsetY }: Target): void {
  context.setTransform(scale, 0, 0, scale, offsetX, offsetY);
  context.lineJoin = context.lineCap = 'round';
}

/** One convex part of a shape. */
export class ShapeLook extends Look {
  readonly bounds: Rect;
  // Shapes that touch must not be a pixel out of line with each other.
  override readonly phases = 4;
  override readonly marks: readonly Mark[];
  #paths: Path2D[] | undefined;
  #wasPainted = false;

  constructor(
    readonly figure: Figure,
    readonly style: Paint,
  ) {
    super();
    this.bounds = figure.bounds;
    this.marks = figure.marks;
  }

  paint(target: Target, keepsPaths: boolean): void {
    // A shape that turns has a new look each frame, whose paths would never be used again.
    if (keepsPaths && this.#wasPainted) {
      this.#paths ??= this.marks.map((mark) => {
        const path = new Path2D();
        trace(path, mark);
        return path;
      });
    } else this.#paths = undefined;
    this.#wasPainted = true;
    startMarks(target);
    this.marks.forEach((mark, i) => paintMark(target.context, mark, 1 / target.scale, this.#paths?.[i]));
  }

  distanceTo(point: Point): number {
    return Math.min(...this.marks.map((mark) => distanceToMark(mark, point)));
  }
}
