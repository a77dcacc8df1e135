import { IsoError } from '../errors.js';
import type { Cell } from '../grid/cell.js';
import { signedArea } from '../math/polygon.js';
import { rectCorners } from '../math/rect.js';
import { lerp, modulo, type Point, type Size } from '../math/vectors.js';

/** An outline on the ground. Rectangles, circles and capsules are centred on `x`, `y`, or start at the origin. */
export type GroundShape =
  | { shape: 'polygon'; points: readonly Point[] }
  | ({ shape: 'rectangle' | 'capsule'; width: number; height: number } & Partial<Point>)
  | ({ shape: 'circle'; radius: number } & Partial<Point>);

export type CellShape = 'square' | 'isometric' | 'half-offset' | 'hex';

/** The share of the smaller polygon below which a common area is rounding noise. */
const CONTACT_SHARE = 1e-9;

export function polygonArea(polygon: readonly Point[]): number {
  return Math.abs(signedArea(polygon));
}

/** The part of a polygon to the right of the line from `a` to `b`, with y pointing down. */
function clip(polygon: readonly Point[], a: Point, b: Point): Point[] {
  const side = ({ x, y }: Point): number => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  const kept: Point[] = [];
  polygon.forEach((to, i) => {
    const from = polygon.at(i - 1)!;
    const share = side(from) / (side(from) - side(to));
    if (side(from) * side(to) < 0) kept.push({ x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) });
    if (side(to) >= 0) kept.push(to);
  });
  return kept;
}

/** The area that two simple polygons share. Either may be concave, and wound either way. */
export function intersectionArea(a: readonly Point[], b: readonly Point[]): number {
  // A fan of signed triangles adds up to any polygon, and a triangle is convex, so it can clip.
  let total = 0;
  for (let i = 2; i < b.length; i++) {
    const triangle = [b[0], b[i - 1], b[i]];
    const sign = Math.sign(signedArea(triangle));
    if (sign < 0) triangle.reverse();
    total += sign * signedArea(triangle.reduce((rest, to, j) => clip(rest, triangle.at(j - 1)!, to), a));
  }
  return Math.abs(total);
}

/** Whether two polygons share some area. Contact at an edge or a corner does not count. */
export function polygonsOverlap(a: readonly Point[], b: readonly Point[]): boolean {
  const smaller = Math.min(polygonArea(a), polygonArea(b));
  return smaller > 0 && intersectionArea(a, b) > smaller * CONTACT_SHARE;
}

/**
 * A cell's outline, clockwise. Cell (0, 0) fills the box from the origin to `width`, `height`.
 * Half-offset and hex cells shift their odd rows to the right, and hex cells have a pointed top.
 */
export function cellPolygon(
  shape: CellShape,
  { x, y }: Cell,
  { width, height }: Size = { width: 1, height: 1 },
): Point[] {
  const box = [0, 0, 1, 0, 1, 1, 0, 1];
  const shifted = x + modulo(y, 2) / 2;
  const layouts: Record<CellShape, [left: number, top: number, corners: number[]]> = {
    square: [x, y, box],
    isometric: [(x - y) / 2, (x + y) / 2, [0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5]],
    'half-offset': [shifted, y, box],
    hex: [shifted, y * 0.75, [0.5, 0, 1, 0.25, 1, 0.75, 0.5, 1, 0, 0.75, 0, 0.25]],
  };
  if (!Object.hasOwn(layouts, shape)) {
    throw new IsoError('bad-shape', `"${shape}" is not a cell shape. Use ${Object.keys(layouts).join(', ')}.`);
  }
  const [left, top, corners] = layouts[shape];
  return toPoints(corners).map((corner) => ({ x: (left + corner.x) * width, y: (top + corner.y) * height }));
}

/** Pairs up a list of numbers. */
export function toPoints(numbers: readonly number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}

/** A shape's outline, with a full circle made of `segments` sides. A capsule is rounded on its shorter sides. */
export function shapeToPolygon(shape: GroundShape, segments = 64): Point[] {
  if (shape.shape === 'polygon') return [...shape.points];
  const { width, height } = shape.shape === 'circle' ? { width: 2 * shape.radius, height: 2 * shape.radius } : shape;
  const { x = width / 2, y = height / 2 } = shape;
  if (!(width > 0 && height > 0 && Number.isFinite(width + height + x + y))) {
    throw new IsoError('bad-shape', `This ${shape.shape} has no area. Give it a finite size above 0.`);
  }
  if (shape.shape === 'rectangle') return rectCorners({ x: x - width / 2, y: y - height / 2, width, height });

  // Four quarter circles, pulled apart along the longer side.
  const radius = Math.min(width, height) / 2;
  const steps = Math.max(1, Math.ceil(segments / 4));
  return toPoints([1, 1, -1, 1, -1, -1, 1, -1]).flatMap((corner, quarter) => {
    const straightFollows = quarter % 2 ? height > width : width > height;
    return Array.from({ length: steps + Number(straightFollows) }, (_, step) => {
      const angle = ((quarter + step / steps) * Math.PI) / 2;
      return {
        x: x + corner.x * (width / 2 - radius) + radius * Math.cos(angle),
        y: y + corner.y * (height / 2 - radius) + radius * Math.sin(angle),
      };
    });
  });
}
