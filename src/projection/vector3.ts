import type { Basis } from '../math/basis.js';
import type { Point3 } from '../math/vectors.js';

/** Lengths in the world below this are rounding noise. */
export const EPSILON = 1e-6;

export function point3(x: number, y: number, z: number): Point3 {
  return { x, y, z };
}

export function dot(a: Point3, b: Point3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function isFinitePoint({ x, y, z }: Point3): boolean {
  return Number.isFinite(x + y + z);
}

/** The same direction at length 1, or −1. A zero vector stays zero. */
export function normalize({ x, y, z }: Point3, sign = 1): Point3 {
  const length = sign * Math.hypot(x, y, z) || 1;
  return point3(x / length, y / length, z / length);
}

/** A unit normal of a flat polygon by Newell's method, which holds for concave ones too. */
export function normalOf(points: readonly Point3[]): Point3 {
  const sum = point3(0, 0, 0);
  points.forEach((b, i) => {
    const a = points.at(i - 1)!;
    sum.x += (a.y - b.y) * (a.z + b.z);
    sum.y += (a.z - b.z) * (a.x + b.x);
    sum.z += (a.x - b.x) * (a.y + b.y);
  });
  return normalize(sum);
}

/** The direction along which a projection flattens the world, pointing at the viewer, who is above the ground. */
export function towardViewer({ x, y, z }: Basis): Point3 {
  const along = point3(y.x * z.y - z.x * y.y, z.x * x.y - x.x * z.y, x.x * y.y - y.x * x.y);
  return normalize(along, along.z < 0 ? -1 : 1);
}
