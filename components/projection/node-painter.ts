import { IsoError } from '../../src/errors.js';
import { project } from '../../src/math/basis.js';
import { toRgba, type Color } from '../../src/math/color.js';
import type { Transform } from '../../src/math/transform.js';
import type { Point3 } from '../../src/math/vectors.js';
import type { Box } from '../../src/projection/depth-item.js';
import type { Paint } from '../../src/projection/figure.js';
import type { Look } from '../../src/projection/look.js';
import { BallLook, TextLook } from '../../src/projection/painter-looks.js';
import { PictureLook } from '../../src/projection/picture-look.js';
import { ShapeLook } from '../../src/projection/shape-look.js';
import { Shape, toPoint3, type PointLike } from '../../src/projection/shape.js';
import { SpriteSheet } from '../../src/projection/sprite-sheet.js';
import { isFinitePoint, normalize } from '../../src/projection/vector3.js';
import type { Picture } from '../../src/render/bitmaps.js';
import type { SpriteImage } from './sprite-source.js';
import type { Visual } from './visual.js';

export interface PainterStyle {
  color?: Color;
  /** Outlines faces or letters. */
  stroke?: Color;
  /** The width of outlines and lines, in pixels at zoom 1. */
  strokeWidth?: number;
}

export interface TextStyle extends PainterStyle {
  /** In pixels at zoom 1. 14 by default. */
  size?: number;
  /** A CSS font family. */
  font?: string;
}

export interface ImageStyle {
  /** The point of the image that stands at the place, in shares of its size. `[0.5, 1]` by default. */
  anchor?: readonly number[];
  /** In pixels at zoom 1. With only one, the image keeps its proportions. */
  width?: number;
  height?: number;
}

/**
 * What a node's `draw` paints with. Points are `[x, y, z]` or `{x, y, z}`, in cells from the centre of the node's
 * base. A style is a CSS colour or an object. All is lit, put in depth order and picked as the node.
 */
export interface NodePainter {
  /** A box that stands on a point. */
  box(base: PointLike, size: PointLike, style?: string | PainterStyle): void;
  shape(shape: Shape, style?: string | PainterStyle): void;
  polygon(points: readonly PointLike[], style?: string | PainterStyle): void;
  line(points: readonly PointLike[], style?: string | PainterStyle): void;
  /** A level disc. */
  circle(center: PointLike, radius: number, style?: string | PainterStyle): void;
  ball(center: PointLike, radius: number, style?: string | PainterStyle): void;
  /** One line that faces the viewer, centred above a point. */
  text(text: string, at: PointLike, style?: string | TextStyle): void;
  /** A file's address or an image, facing the viewer. */
  image(image: string | SpriteImage, at: PointLike, style?: ImageStyle): void;
}

type Step = (visual: Visual, world: Transform) => Look[];

const CIRCLE_SIDES = 48;
/** Half the width of the box that text and images take in the depth order. */
const PIN = 0.05;
/** Where the looks that face the viewer stand: a point in the node's box, and their own box around it. */
const pins = new WeakMap<Look, { at: Point3; box: Box }>();

function paintOf(style: string | PainterStyle = {}, color: Color = '#8fa8c8'): Paint {
  const own = typeof style === 'string' ? { color: style } : style;
  return {
    color: toRgba(own.color ?? color, 'The colour'),
    stroke: own.stroke ? toRgba(own.stroke, 'The stroke') : undefined,
    strokeWidth: positive('strokeWidth', own.strokeWidth ?? 1),
  };
}

function positive(name: string, value: number): number {
  if (value > 0 && value < Infinity) return value;
  throw new IsoError('bad-shape', `The ${name} is ${value}. Use a finite number above 0.`);
}

/** Notes what one call of `draw` paints, so that it can be shown again wherever the node goes. */
export class Recording implements NodePainter {
  readonly #steps: Step[] = [];
  readonly #center: Point3;
  readonly #pictureOf: (image: string | SpriteImage) => Picture | null;
  /** Nodes that paint the same share their looks. */
  #key = 'drawing';

  constructor(center: Point3, pictureOf: (image: string | SpriteImage) => Picture | null) {
    this.#center = center;
    this.#pictureOf = pictureOf;
  }

  box(base: PointLike, size: PointLike, style?: string | PainterStyle): void {
    const { x, y, z } = toPoint3(base);
    const sides = toPoint3(size, 1);
    // A bar that has run down to nothing is no mistake.
    if (sides.x === 0 || sides.y === 0 || sides.z === 0) return;
    this.shape(Shape.box(sides).translate(x - sides.x / 2, y - sides.y / 2, z), style);
  }

  shape(shape: Shape, style?: string | PainterStyle): void {
    const paint = paintOf(style);
    const placed = shape.translate(this.#center.x, this.#center.y);
    this.#add([placed.parts, paint], (visual) => visual.shapeLooks(placed, paint));
  }

  polygon(points: readonly PointLike[], style?: string | PainterStyle): void {
    this.shape(Shape.polygon(points), style);
  }

  line(points: readonly PointLike[], style?: string | PainterStyle): void {
    this.shape(Shape.line(points), style);
  }

  circle(center: PointLike, radius: number, style?: string | PainterStyle): void {
    if (radius === 0) return;
    const { x, y, z } = toPoint3(center);
    positive('radius', radius);
    const angles = Array.from({ length: CIRCLE_SIDES }, (_, i) => (2 * Math.PI * i) / CIRCLE_SIDES);
    this.polygon(
      angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z]),
      style,
    );
  }

  ball(center: PointLike, radius: number, style?: string | PainterStyle): void {
    if (radius === 0) return;
    const paint = paintOf(style);
    this.#pin(['ball', positive('radius', radius), paint], center, radius, -radius, radius, ({ studio }, scale) => {
      const basis = { ...studio.space.basis, origin: { x: 0, y: 0 } };
      const unit = Math.hypot(basis.x.x, basis.y.x);
      const { x, y, z } = normalize(studio.light.direction, 2 * unit);
      return new BallLook(radius * scale * unit, paint, studio.light, project(basis, x, y, z));
    });
  }

  text(text: string, at: PointLike, style: string | TextStyle = {}): void {
    const { size = 14, font = 'system-ui, sans-serif' } = typeof style === 'string' ? {} : style;
    const paint = paintOf(style, '#1d2733');
    this.#pin(['text', String(text), positive('size', size), font, paint], at, PIN, 0, PIN * 2, (_, scale) => {
      return new TextLook(String(text), `600 ${size * scale}px ${font}`, paint);
    });
  }

  image(image: string | SpriteImage, at: PointLike, { anchor = [0.5, 1], width, height }: ImageStyle = {}): void {
    const picture = this.#pictureOf(image);
    if (!picture) return;
    const sheet = SpriteSheet.of(picture, null, null);
    const across = positive('width', width ?? (picture.width * (height ?? picture.height)) / picture.height);
    const down = positive('height', height ?? (picture.height * across) / picture.width);
    this.#pin(['image', sheet.id, anchor, across, down], at, PIN, 0, 1, (_, scale) => {
      const [x, y] = [across * scale, down * scale];
      return new PictureLook(sheet.frame(0), [
        x / picture.width,
        0,
        0,
        y / picture.height,
        -anchor[0] * x,
        -anchor[1] * y,
      ]);
    });
  }

  /** Adds what was painted to a node's visual. */
  arrange(visual: Visual, world: Transform): void {
    for (const look of visual.looks(this.#key, () => this.#steps.flatMap((step) => step(visual, world)))) {
      if (look instanceof ShapeLook) visual.addShape(look);
      else {
        const { at, box } = pins.get(look)!;
        const { x, y, z } = world.apply(at.x, at.y, at.z);
        visual.add(look, x, y, z, box, true);
      }
    }
  }

  #add(description: unknown[], step: Step): void {
    this.#key += JSON.stringify(description);
    this.#steps.push(step);
  }

  #pin(
    description: unknown[],
    point: PointLike,
    reach: number,
    bottom: number,
    top: number,
    make: (visual: Visual, scale: number) => Look,
  ): void {
    const { x, y, z } = toPoint3(point);
    const at = { x: x + this.#center.x, y: y + this.#center.y, z };
    if (!isFinitePoint(at)) throw new IsoError('bad-shape', `(${x}, ${y}, ${z}) is not a point. Use finite numbers.`);
    this.#add([description, at], (visual, { scaleZ: scale }) => {
      const look = make(visual, scale);
      const half = reach * scale;
      const box = { minX: -half, minY: -half, minZ: bottom * scale, maxX: half, maxY: half, maxZ: top * scale };
      pins.set(look, { at, box });
      return [look];
    });
  }
}
