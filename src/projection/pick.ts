import type { Point } from '../math/vectors.js';
import type { Edges } from './depth-item.js';

export function edgesAround({ x, y }: Point, radius: number): Edges {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** The first candidate at distance 0, or else the nearest within `radius`: a near miss never steals a direct hit. */
export function nearestHit<Item>(candidates: Item[], radius: number, distanceTo: (item: Item) => number): Item | null {
  let nearest: Item | null = null;
  let least = Infinity;
  for (const item of candidates) {
    const distance = distanceTo(item);
    if (distance === 0) return item;
    if (distance <= radius && distance < least) [nearest, least] = [item, distance];
  }
  return nearest;
}
