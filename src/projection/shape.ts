import { IsoError } from '../errors.js';
import { signedArea } from '../math/polygon.js';
import type { Point, Point3 } from '../math/vectors.js';
import { convexParts } from './convex-parts.js';
import { isFinitePoint, point3 } from './vector3.js';

export interface Face {
  readonly points: readonly Point3[];
  /** Per edge, from each point to the next: whether it is only a cut through a larger surface, and has no outline. */
  readonly seams?: readonly boolean[];
}

/** A convex solid; or, with a single face, a flat polygon or a two-point line. */
export type Part = readonly Face[];

/** `[x, y, z]` or `{x, y, z}`; z may be left out. */
export type PointLike = readonly number[] | { x: number; y: number; z?: number };

const MAX_POINTS = 1000;
const CYLINDER_SIDES = 32;
const UNIT = [1, 1, 1];
const ORIGIN = [0, 0, 0];

function check(valid: boolean, problem: string): void {
  if (!valid) throw new IsoError('bad-shape', `A shape needs ${problem}.`);
}

/** Reads either form of a point. */
export function toPoint3(point: PointLike, defaultZ = 0): Point3 {
  const [x, y, z = defaultZ] = 'x' in point ? [point.x, point.y, point.z] : point;
  return point3(x, y, z);
}

function readPoints(points: readonly PointLike[], least: number): Point3[] {
  check(
    points.length >= least && points.length <= MAX_POINTS,
    `${least} to ${MAX_POINTS} points, not ${points.length}`,
  );
  return points.map((point) => toPoint3(point));
}

function atHeight(outline: readonly Point[], z: number): Point3[] {
  return outline.map(({ x, y }) => point3(x, y, z));
}

function rectangle(left: number, top: number, right: number, bottom: number): Point3[] {
  return [point3(left, top, 0), point3(right, top, 0), point3(right, bottom, 0), point3(left, bottom, 0)];
}

/** The solid between two rings of points. Where the upper ring's points coincide, sides narrow to triangles. */
function loft(lower: Point3[], upper: Point3[], sideSeams?: boolean[]): Face[] {
  const sides = lower.map((point, i) => {
    const next = (i + 1) % lower.length;
    return { points: [point, lower[next], upper[next], upper[i]], seams: sideSeams };
  });
  return [...sides, { points: lower }, { points: upper }];
}

function ridged(from: Point3, to: Point3): Face[] {
  return loft(rectangle(0, 0, 1, 1), [from, to, to, from]);
}

/** Stretches parts that fill the unit cube to `size`. */
function sized(size: PointLike, ...parts: Part[]): Shape {
  const { x, y, z } = toPoint3(size, 1);
  check(x > 0 && y > 0 && z > 0, `a size above 0, not ${x} ${y} ${z}`);
  return new Shape(parts).scale(x, y, z);
}

/** Geometry in world units. A shape never changes: `translate`, `rotate` and `scale` return a new one. */
export class Shape {
  /** Convex pieces, which are put in depth order one by one: a walker can stand between two of them. */
  readonly parts: readonly Part[];

  constructor(parts: readonly Part[]) {
    check(
      parts.every((part) => part.every((face) => face.points.every(isFinitePoint))),
      'finite numbers for its points, size and transforms',
    );
    this.parts = parts;
  }

  /** Like every sized shape, it reaches from the origin to `size`. */
  static box(size: PointLike = UNIT): Shape {
    const base = rectangle(0, 0, 1, 1);
    return sized(size, loft(base, atHeight(base, 1)));
  }

  static pyramid(size: PointLike = UNIT): Shape {
    const apex = point3(0.5, 0.5, 1);
    return sized(size, ridged(apex, apex));
  }

  static cylinder(size: PointLike = UNIT, sides = CYLINDER_SIDES): Shape {
    check(Number.isInteger(sides) && sides >= 3 && sides <= MAX_POINTS, `3 to ${MAX_POINTS} sides, not ${sides}`);
    const ring = Array.from({ length: sides }, (_, i) => {
      const angle = (2 * Math.PI * i) / sides;
      return point3((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2, 0);
    });
    return sized(size, loft(ring, atHeight(ring, 1), [false, sides > 12, false, sides > 12]));
  }

  static octahedron(size: PointLike = UNIT): Shape {
    const waist = atHeight(rectangle(0, 0, 1, 1), 0.5);
    const half = (z: number): Face[] =>
      waist.map((point, i) => ({ points: [point, waist.at(i - 1)!, point3(0.5, 0.5, z)] }));
    return sized(size, [...half(0), ...half(1)]);
  }

  /** Rises towards y = 0. */
  static ramp(size: PointLike = UNIT): Shape {
    const base = rectangle(0, 0, 1, 1);
    return sized(size, loft(base, [point3(0, 0, 1), point3(1, 0, 1), base[2], base[3]]));
  }

  /** Rises towards y = 0. */
  static stairs(size: PointLike = UNIT, steps = 6): Shape {
    check(Number.isInteger(steps) && steps >= 1 && steps <= MAX_POINTS, `1 to ${MAX_POINTS} steps, not ${steps}`);
    const step = (_: unknown, i: number): Part => {
      const base = rectangle(0, i / steps, 1, (i + 1) / steps);
      return loft(base, atHeight(base, 1 - i / steps));
    };
    return sized(size, ...Array.from({ length: steps }, step));
  }

  /** A gabled roof, with its ridge along the longer side. `hip` from 0 to 1 draws the ridge's ends inwards. */
  static roof(size: PointLike = UNIT, hip = 0): Shape {
    const { x, y } = toPoint3(size);
    const inset = (hip * Math.min(x / y, y / x)) / 2;
    const alongX = new Shape([ridged(point3(inset || 0, 0.5, 1), point3(1 - (inset || 0), 0.5, 1))]);
    return sized(size, ...(y > x ? alongX.map((p) => point3(p.y, p.x, p.z)) : alongX).parts);
  }

  /** An outline, concave or not, raised by `height` from the z of its first point. */
  static extrusion(points: readonly PointLike[], height = 1): Shape {
    const outline = readPoints(points, 3).filter((p, i, all) => p.x !== all.at(i - 1)!.x || p.y !== all.at(i - 1)!.y);
    check(height > 0, `a height above 0, not ${height}`);
    check(outline.length > 2, 'three different points');
    const { z } = outline[0];
    if (signedArea(outline) < 0) outline.reverse();
    const following = new Map<Point, Point>(outline.map((point, i) => [outline.at(i - 1)!, point]));
    return new Shape(
      convexParts(outline).map((piece) => {
        const seams = piece.map((point, i) => following.get(point) !== piece[(i + 1) % piece.length]);
        // The sides along a cut are inside the solid.
        return loft(atHeight(piece, z), atHeight(piece, z + height))
          .map((face, i) => (i < piece.length ? face : { ...face, seams }))
          .filter((_, i) => !seams[i]);
      }),
    );
  }

  /** A flat polygon, visible from both sides. */
  static polygon(points: readonly PointLike[]): Shape {
    return new Shape([[{ points: readPoints(points, 3) }]]);
  }

  static line(points: readonly PointLike[]): Shape {
    const path = readPoints(points, 2);
    return new Shape(path.slice(1).map((point, i) => [{ points: [path[i], point] }]));
  }

  /** Moves every point. Parts have to stay convex. */
  map(move: (point: Point3) => Point3): Shape {
    return new Shape(this.parts.map((part) => part.map(({ points, seams }) => ({ points: points.map(move), seams }))));
  }

  translate(x: number, y: number, z = 0): Shape {
    return this.map((p) => point3(p.x + x, p.y + y, p.z + z));
  }

  /** Turns about a line through `origin`. About z, a positive angle takes the x axis towards the y axis. */
  rotate(radians: number, origin: PointLike = ORIGIN, axis: 'x' | 'y' | 'z' = 'z'): Shape {
    const [u, v] = ({ x: ['y', 'z'], y: ['z', 'x'], z: ['x', 'y'] } as const)[axis];
    const pivot = toPoint3(origin);
    const cosine = Math.cos(radians);
    const sine = Math.sin(radians);
    return this.map((p) => {
      const du = p[u] - pivot[u];
      const dv = p[v] - pivot[v];
      return { ...p, [u]: pivot[u] + du * cosine - dv * sine, [v]: pivot[v] + du * sine + dv * cosine };
    });
  }

  /** One factor scales all three axes. */
  scale(x: number, y = x, z = x, origin: PointLike = ORIGIN): Shape {
    const o = toPoint3(origin);
    return this.map((p) => point3(o.x + (p.x - o.x) * x, o.y + (p.y - o.y) * y, o.z + (p.z - o.z) * z));
  }
}
