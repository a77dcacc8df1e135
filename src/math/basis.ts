import type { Point } from './vectors.js';

/** A parallel projection: where the world's origin and its three unit axes land, in pixels. */
export interface Basis {
  readonly origin: Point;
  readonly x: Point;
  readonly y: Point;
  /** Zero in a plan view. */
  readonly z: Point;
}

export function project(basis: Basis, x: number, y: number, z: number, out: Point = { x: 0, y: 0 }): Point {
  out.x = basis.origin.x + x * basis.x.x + y * basis.y.x + z * basis.z.x;
  out.y = basis.origin.y + x * basis.x.y + y * basis.y.y + z * basis.z.y;
  return out;
}

/** The world point at height `z` that lands on a pixel. */
export function unproject(basis: Basis, pixelX: number, pixelY: number, z = 0): Point {
  const dx = pixelX - basis.origin.x - z * basis.z.x;
  const dy = pixelY - basis.origin.y - z * basis.z.y;
  const determinant = basis.x.x * basis.y.y - basis.y.x * basis.x.y;
  return { x: (dx * basis.y.y - dy * basis.y.x) / determinant, y: (dy * basis.x.x - dx * basis.x.y) / determinant };
}
