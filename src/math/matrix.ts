import { boundsOf, rectCorners, type Rect } from './rect.js';
import type { Point, Size } from './vectors.js';

/** A flat affine transform in the order of a canvas's `setTransform`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

export function applyMatrix([a, b, c, d, dx, dy]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + dx, y: b * x + d * y + dy };
}

export function applyInverse([a, b, c, d, dx, dy]: Matrix, { x, y }: Point): Point {
  const determinant = a * d - b * c;
  return { x: ((x - dx) * d - (y - dy) * c) / determinant, y: ((y - dy) * a - (x - dx) * b) / determinant };
}

/** `inner`, then a turn of so many degrees clockwise about the origin, then a move. */
export function turnAndMove(inner: Matrix, degrees: number, x: number, y: number): Matrix {
  // Rounding keeps quarter turns exact.
  const exact = (value: number): number => (degrees % 90 ? value : Math.round(value));
  const sine = exact(Math.sin((degrees * Math.PI) / 180));
  const cosine = exact(Math.cos((degrees * Math.PI) / 180));
  const [a, b, c, d, dx, dy] = inner;
  return [
    a * cosine - b * sine,
    a * sine + b * cosine,
    c * cosine - d * sine,
    c * sine + d * cosine,
    dx * cosine - dy * sine + x,
    dx * sine + dy * cosine + y,
  ];
}

/** Where the corners of a box at the origin land. */
export function cornersUnder(matrix: Matrix, { width, height }: Size): Point[] {
  return rectCorners({ x: 0, y: 0, width, height }).map((corner) => applyMatrix(matrix, corner));
}

export function boundsUnder(matrix: Matrix, size: Size): Rect {
  return boundsOf(cornersUnder(matrix, size));
}
