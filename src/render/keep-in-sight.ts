import { boundsOf, rectCorners, type Rect } from '../math/rect.js';
import { clamp, type Point, type Size } from '../math/vectors.js';
import type { Space } from './space.js';

/** How far from the view's centre the map's edge may be, as a share of the view. */
const SLACK = 0.4;

/** The point of the map that is nearest to a pixel along the map's own axes. */
function ontoMap(space: Space, pixel: Point): Point {
  const { region, wrap, orientation } = space.map!;
  const last = { ...region, width: region.width - 1, height: region.height - 1 };
  const world = boundsOf(rectCorners(last).map(({ x, y }) => orientation.toWorld(x, y)));
  const { x, y } = space.unproject(pixel.x, pixel.y);
  return space.project(
    wrap === 'none' ? clamp(x, world.x, world.x + world.width) : x,
    clamp(y, world.y, world.y + world.height),
    0,
  );
}

/** The view centre nearest to `center` from which the content still shows. `seen` is the view's size in map pixels. */
export function keepInSight(space: Space, content: Rect, center: Point, seen: Size): Point {
  const { map } = space;
  if (map?.wrap === 'both') return center;
  if (map?.wrap === 'x' && map.orientation.staggered) {
    return { x: center.x, y: clamp(center.y, content.y, content.y + content.height) };
  }
  const wraps = map?.wrap === 'x';
  const x = wraps ? center.x : clamp(center.x, content.x, content.x + content.width);
  const y = wraps ? center.y : clamp(center.y, content.y, content.y + content.height);
  if (!map || map.orientation.staggered || (map.orientation.name === 'orthogonal' && !wraps)) return { x, y };

  // The corners of a diamond's bounds are empty. What stands out beyond the map must stay within reach.
  const ground = map.orientation.regionBounds(map.region);
  const beyond = (all: number, own: number): number => (wraps ? 0 : Math.max(all - own, 0));
  const reachX = seen.width * SLACK + beyond(content.width, ground.width);
  const reachY = seen.height * SLACK + beyond(content.height, ground.height);
  const near = ontoMap(space, { x, y });
  return { x: clamp(x, near.x - reachX, near.x + reachX), y: clamp(y, near.y - reachY, near.y + reachY) };
}
