import { clamp, type Point } from './vectors.js';

/** By the even-odd rule, so concave polygons work too. */
export function polygonContains(polygon: readonly Point[], { x, y }: Point): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const a = polygon[i];
    const b = polygon[j];
    if (a.y > y !== b.y > y && x < ((b.x - a.x) * (y - a.y)) / (b.y - a.y) + a.x) inside = !inside;
  }
  return inside;
}

/** Positive when the points run clockwise with y pointing down. */
export function signedArea(polygon: readonly Point[]): number {
  let twice = 0;
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    twice += polygon[j].x * polygon[i].y - polygon[i].x * polygon[j].y;
  }
  return twice / 2;
}

/** The distance from a point to the nearest edge of a polygon, or of an open line. */
export function distanceToOutline(points: readonly Point[], { x, y }: Point, closed = true): number {
  let nearest = Infinity;
  for (let i = closed ? 0 : 1; i < points.length; i++) {
    const a = points.at(i - 1)!;
    const dx = points[i].x - a.x;
    const dy = points[i].y - a.y;
    const along = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    nearest = Math.min(nearest, Math.hypot(x - a.x - along * dx, y - a.y - along * dy));
  }
  return nearest;
}
