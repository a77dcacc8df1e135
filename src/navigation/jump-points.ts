import { MIXED, type CostGrid } from './cost-grid.js';

/** How many straight steps lead to the goal, a change of cost or the end of a wall alongside. 0 if a wall comes first. */
function scan(kinds: Uint8Array, from: number, step: number, side: number, goal: number): number {
  for (let at = from + step, steps = 1; kinds[at]; at += step, steps++) {
    const opens = (kinds[at + side] & ~kinds[at + side - step]) | (kinds[at - side] & ~kinds[at - side - step]);
    if (at === goal || kinds[at] === MIXED || opens & 1) return steps;
  }
  return 0;
}

/** How many diagonal steps lead to the goal, a change of cost or a cell from which a straight scan finds something. */
function scanDiagonal(kinds: Uint8Array, from: number, across: number, down: number, goal: number): number {
  for (let at = from, steps = 1; kinds[at + across] & kinds[at + down] & kinds[at + across + down]; steps++) {
    at += across + down;
    if (at === goal || kinds[at] === MIXED) return steps;
    if (scan(kinds, at, across, down, goal) || scan(kinds, at, down, across, goal)) return steps;
  }
  return 0;
}

/**
 * Jump point search (Harabor and Grastien), without corner cutting. A cheapest path need turn only beside the end of
 * a wall or where the cost changes, so the search leaps from one such cell to the next.
 *
 * Visits the offset of each jump from the plain cell (x, y), which was reached heading (headingX, headingY), or is the start.
 */
export function forEachJump(
  grid: CostGrid,
  x: number,
  y: number,
  headingX: number,
  headingY: number,
  goal: number,
  visit: (dx: number, dy: number) => void,
): void {
  const { kinds } = grid;
  const row = grid.region.width + 2;
  const from = grid.indexOf(x, y);
  const back = from - headingX - headingY * row;
  const straight = !headingX !== !headingY;
  for (let dy = -1; dy <= 1; dy++) {
    for (let dx = -1; dx <= 1; dx++) {
      if ((!dx && !dy) || dx * headingX < 0 || dy * headingY < 0) continue;
      // A turn off a straight run is needed only if a wall kept the cell before from making it.
      const side = headingX ? dy * row : dx;
      if (straight && side && kinds[back + side]) continue;
      const steps =
        dx && dy ? scanDiagonal(kinds, from, dx, dy * row, goal) : scan(kinds, from, dx + dy * row, dx ? row : 1, goal);
      if (steps) visit(dx * steps, dy * steps);
    }
  }
}
