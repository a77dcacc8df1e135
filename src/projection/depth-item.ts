import type { Rect } from '../math/rect.js';
import type { Point3 } from '../math/vectors.js';

/** An upright box in the world. */
export interface Box {
  minX: number;
  minY: number;
  minZ: number;
  maxX: number;
  maxY: number;
  maxZ: number;
}

/** The convex solid inside a box, for where boxes intersect and their contents may not. */
export interface Hull {
  /** Measured from the box's smallest corner, so that moving the box moves them. */
  readonly points: readonly Point3[];
  readonly normals: readonly Point3[];
}

/** A rectangle by its edges, which is what overlap tests read. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function edgesOf({ x, y, width, height }: Rect): Edges {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

export function rectOf({ left, top, right, bottom }: Edges): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function boxAround(points: readonly Point3[]): Box {
  const box = { minX: Infinity, minY: Infinity, minZ: Infinity, maxX: -Infinity, maxY: -Infinity, maxZ: -Infinity };
  for (const { x, y, z } of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.minZ = Math.min(box.minZ, z);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
    box.maxZ = Math.max(box.maxZ, z);
  }
  return box;
}

/** One thing in a depth order: a box in the world, and the pixels it may paint. Change it in place. */
export class DepthItem implements Box, Edges {
  minX = 0;
  minY = 0;
  minZ = 0;
  maxX = 0;
  maxY = 0;
  maxZ = 0;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** A higher one is in front whatever the boxes say. */
  zIndex = 0;
  /** The height of the ground below. */
  ground = 0;
  /** A picture, which may reach beyond the outline of its box. */
  billboard = false;
  hull: Hull | undefined;

  // What follows belongs to the order. It is kept here because a frame reads it for every item.
  /** Rises towards the viewer. */
  depth = 0;
  /** Stands on the ground on a square base. Two such items are in the right order by `depth` alone. */
  isPillar = false;
  /** The overlapping items that it covers, other pillars aside. */
  behind: DepthItem[] = [];
  /** Changed or removed since the order was last repaired. */
  isStale = false;
  /** Added and not removed. */
  isPresent = false;
  /** A pillar whose entry in the index is out of date. */
  awaitsFiling = false;
  /** Whether it has a place in the order's list. */
  isListed = false;
  /** Its place by `depth` alone. */
  depthRank = 0;
  /** Its place in the painting order. */
  rank = 0;
  /** The last repair that reached it. */
  visit = 0;
  /** Where it is filed in a spatial index. */
  filed: { index: object; column: number; row: number; lastColumn: number; lastRow: number } | undefined;

  /** Decides between items that nothing else tells apart: the greater is in front. */
  compareTie(_other: this): number {
    return 0;
  }

  /** Takes a box, moved by an offset. */
  setBox(box: Box, x = 0, y = 0, z = 0): void {
    this.minX = box.minX + x;
    this.minY = box.minY + y;
    this.minZ = box.minZ + z;
    this.maxX = box.maxX + x;
    this.maxY = box.maxY + y;
    this.maxZ = box.maxZ + z;
  }

  /** Takes the pixels it may paint, moved by an offset. */
  setBounds(bounds: Rect, x = 0, y = 0): void {
    this.left = bounds.x + x;
    this.top = bounds.y + y;
    this.right = this.left + bounds.width;
    this.bottom = this.top + bounds.height;
  }
}
