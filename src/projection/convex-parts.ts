import { signedArea } from '../math/polygon.js';
import type { Point } from '../math/vectors.js';

/** Positive where a clockwise outline is convex at `b`. */
function turn(a: Point, b: Point, c: Point): number {
  return signedArea([a, b, c]);
}

/** Cuts a clockwise polygon into convex ones, made of the same point objects, by clipping ears. */
export function convexParts(polygon: readonly Point[]): Point[][] {
  const rest = [...polygon];
  const parts: Point[][] = [];
  const corner = (i: number): [Point, Point, Point] => [rest.at(i - 1)!, rest[i], rest[(i + 1) % rest.length]];
  for (;;) {
    const dents = rest.filter((_, i) => turn(...corner(i)) < 0);
    const isEar = (_: Point, i: number): boolean => {
      const [a, b, c] = corner(i);
      const blocks = (p: Point): boolean =>
        p !== a && p !== c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
      return turn(a, b, c) > 0 && !dents.some(blocks);
    };
    // An outline that crosses itself can run out of ears. What is left is then drawn whole.
    const ear = dents.length ? rest.findIndex(isEar) : -1;
    if (ear < 0) return [...parts, rest];
    parts.push(corner(ear));
    rest.splice(ear, 1);
  }
}
