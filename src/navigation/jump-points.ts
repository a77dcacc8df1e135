import type { CostGrid } from './cost-grid.js';

/** How many straight steps lead to the goal, or to a cell where a wall alongside ends. 0 if a wall comes first. */
function scan(open: Uint8Array, from: number, step: number, side: number, goal: number): number {
  for (let at = from + step, steps = 1; open[at]; at += step, steps++) {
    if (at === goal || open[at + side] > open[at + side - step] || open[at - side] > open[at - side - step])
      return steps;
  }
  return 0;
}

/** How many diagonal steps lead to the goal, or to a cell from which a straight scan finds something. */
function scanDiagonal(open: Uint8Array, from: number, across: number, down: number, goal: number): number {
  for (let at = from, steps = 1; open[at + across] & open[at + down] & open[at + across + down]; steps++) {
    at += across + down;
    if (at === goal || scan(open, at, across, down, goal) || scan(open, at, down, across, goal)) return steps;
  }
  return 0;
}

/**
 * Jump point search (Harabor and Grastien), without corner cutting. Where all cells cost the same, a shortest path
 * need turn only beside the end of a wall, so the search leaps from one such cell to the next.
 *
 * Visits the offset of each jump from (x, y), which was reached heading (headingX, headingY), or is the start.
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
  const { open } = grid;
  const row = grid.region.width + 2;
  const from = grid.indexOf(x, y);
  const back = from - headingX - headingY * row;
  const straight = !headingX !== !headingY;
  for (let dy = -1; dy <= 1; dy++) {
    for (let dx = -1; dx <= 1; dx++) {
      if ((!dx && !dy) || dx * headingX < 0 || dy * headingY < 0) continue;
      // A turn off a straight run is needed only if a wall kept the cell before from making it.
      const side = headingX ? dy * row : dx;
      if (straight && side && open[back + side]) continue;
      const steps =
        dx && dy ? scanDiagonal(open, from, dx, dy * row, goal) : scan(open, from, dx + dy * row, dx ? row : 1, goal);
      if (steps) visit(dx * steps, dy * steps);
    }
  }
}
