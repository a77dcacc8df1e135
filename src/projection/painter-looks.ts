import { formatColor } from '../math/color.js';
import { growRect, type Rect } from '../math/rect.js';
import { clamp, type Point } from '../math/vectors.js';
import { createBitmap, type Bitmap } from '../render/bitmaps.js';
import type { Target } from '../render/surface.js';
import type { Paint } from './figure.js';
import { shade, type Light } from './light.js';
import { Look } from './look.js';
import { startMarks } from './shape-look.js';
import { normalize } from './vector3.js';

/** A lit sphere around its origin. */
export class BallLook extends Look {
  readonly bounds: Rect;
  override readonly phases = 4;

  /** `radius` is in map pixels, and `glint` is the lit spot, in shares of it. */
  constructor(
    readonly radius: number,
    readonly style: Paint,
    readonly light: Light,
    readonly glint: Point,
  ) {
    super();
    this.bounds = growRect({ x: 0, y: 0, width: 0, height: 0 }, radius + (style.stroke ? style.strokeWidth / 2 : 0));
  }

  paint(target: Target): void {
    const { context } = target;
    const { radius, light, glint } = this;
    const { color, stroke, strokeWidth } = this.style;
    startMarks(target);
    const gradient = context.createRadialGradient(glint.x * radius, glint.y * radius, 0, 0, 0, radius * 1.15);
    gradient.addColorStop(0, shade(color, normalize(light.direction, 0.6), light));
    gradient.addColorStop(0.5, shade(color, { x: 0, y: 0, z: 1 }, light));
    gradient.addColorStop(1, shade(color, normalize(light.direction, -4), light));
    context.beginPath();
    context.arc(0, 0, radius, 0, 2 * Math.PI);
    context.fillStyle = gradient;
    context.fill();
    if (!stroke) return;
    context.strokeStyle = formatColor(stroke);
    context.lineWidth = strokeWidth;
    context.stroke();
  }

  distanceTo({ x, y }: Point): number {
    return Math.max(0, Math.hypot(x, y) - this.radius);
  }
}

let ruler: Bitmap | null = null;

/** One line of text, centred above its origin. */
export class TextLook extends Look {
  readonly bounds: Rect;

  constructor(
    readonly text: string,
    readonly font: string,
    readonly style: Paint,
  ) {
    super();
    ruler ??= createBitmap(1, 1)!;
    this.#setFont(ruler);
    const size = ruler.measureText(text);
    const ink = {
      x: -size.actualBoundingBoxLeft,
      y: -size.actualBoundingBoxAscent,
      width: size.actualBoundingBoxLeft + size.actualBoundingBoxRight,
      height: size.actualBoundingBoxAscent + size.actualBoundingBoxDescent,
    };
    // Hinting moves glyphs a little at other scales.
    this.bounds = growRect(ink, 1 + (style.stroke ? style.strokeWidth : 0));
  }

  paint(target: Target): void {
    const { context } = target;
    const { color, stroke, strokeWidth } = this.style;
    startMarks(target);
    this.#setFont(context);
    if (stroke) {
      context.strokeStyle = formatColor(stroke);
      // The letters cover the inner half.
      context.lineWidth = strokeWidth * 2;
      context.strokeText(this.text, 0, 0);
    }
    context.fillStyle = formatColor(color);
    context.fillText(this.text, 0, 0);
  }

  distanceTo(point: Point): number {
    const { x, y, width, height } = this.bounds;
    return Math.hypot(point.x - clamp(point.x, x, x + width), point.y - clamp(point.y, y, y + height));
  }

  #setFont(context: Target['context']): void {
    context.font = this.font;
    context.textAlign = 'center';
    context.textBaseline = 'alphabetic';
  }
}
