import { latticeTilt, stepFrom, type Facing, type Footprint } from '../../src/building/footprint.js';
import type { Cell } from '../../src/grid/cell.js';
import type { Space } from '../../src/render/space.js';
import type { Placement } from '../runtime/placement.js';

export function nearestCell({ x, y }: Cell): Cell {
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

/**
 * Stands a node on a footprint whose smallest corner is at `at`. A plain node turns about its centre instead, which
 * would leave an oblong between cells.
 */
export function standOnFootprint(placement: Placement, space: Space, footprint: Footprint, at: Cell & Facing): void {
  const { orientation } = space;
  const { global, world } = placement;
  const { extent } = footprint;
  const { cells, center: steps } = footprint.stamp(orientation, at);
  const corner = nearestCell(at);
  const worldAt = (x: number, y: number): Cell => {
    const cell = stepFrom(orientation, corner, { x, y });
    return orientation.toWorld(cell.x, cell.y);
  };
  const [origin, alongX, alongY] = [worldAt(0, 0), worldAt(1, 0), worldAt(0, 1)];
  const center = orientation.toWorld(at.x, at.y);
  for (const axis of ['x', 'y'] as const) {
    center[axis] += (alongX[axis] - origin[axis]) * steps.x + (alongY[axis] - origin[axis]) * steps.y;
  }

  placement.ground = cells.reduce((highest, step) => {
    const { x, y } = stepFrom(orientation, corner, step);
    return Math.max(highest, space.groundHeight(x, y));
  }, -Infinity);
  const { z, scaleZ: scale } = global;
  const rotation = at.rotation + latticeTilt(orientation);
  const centerOn = (transform: typeof world, { x, y }: Cell, z: number, inset: number): void => {
    const pivot = { x: (extent.x - inset) / 2, y: (extent.y - inset) / 2 };
    transform.compose({ x: x - pivot.x, y: y - pivot.y, z }, rotation, scale, at.flipX, at.flipY, pivot);
  };
  centerOn(world, center, z + placement.ground, 0);
  centerOn(global, orientation.fromWorld(center.x, center.y), z, 1);
}
