import type { Cell } from '../grid/cell.js';
import type { Navigation } from './navigation.js';
import type { Path } from './pathfinder.js';

/** How many steps from open ground a place may be, as a marker in the middle of a building is. */
const DOORSTEP_REACH = 6;

/** The cheapest way between two places. One that cannot be walked on is served by the open cells closest to it. */
export function findRoute(navigation: Navigation, from: Cell, to: Cell): Path | null {
  const [toStart, within] = [from, to].map((place) => {
    const open = navigation.contains(place) && navigation.nearest(place, 'walkable', DOORSTEP_REACH);
    return open ? navigation.distance(place, open) : null;
  });
  if (toStart === null || within === null) return null;
  let best: Path | null = null;
  for (const start of navigation.within(from, toStart)) {
    const path = navigation.findPath(start, to, { within, includeStart: true });
    if (path && path.cost < (best?.cost ?? Infinity)) best = path;
  }
  return best;
}
