import { IsoError } from '../../src/errors.js';
import type { Cell } from '../../src/grid/cell.js';
import { COMPASS, type Compass } from '../../src/grid/orientation.js';
import type { Point } from '../../src/math/vectors.js';
import type { Navigation } from '../../src/navigation/navigation.js';
import { flushTree } from '../runtime/entry.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { describe } from '../runtime/warn.js';
import { SceneNavigation } from './scene-navigation.js';

function navigationOf(node: IsoNode): Navigation {
  if (!node.scene) flushTree();
  if (node.scene) return SceneNavigation.of(node.scene).navigation;
  throw new IsoError('not-in-tree', `${describe(node)} is not in a scene yet, so it has no cell.`, { node });
}

/** The centre of a node's base, in the scene's cells. Only for a node in a scene. */
export function positionOf(node: IsoNode): Point {
  const { x, y } = node.placement.world.apply(node.extent.x / 2, node.extent.y / 2);
  return node.scene!.space.orientation.fromWorld(x, y);
}

/** The cell that a node stands on. For a node that covers several, it is the one that its `x` and `y` name. */
export function cellOf(node: IsoNode): Cell {
  return navigationOf(node).cellUnder(node.globalPosition);
}

/**
 * Puts a node at the centre of a cell, or of the cell in the middle of the view.
 * @returns the cell, or `null` if it is off the map, which leaves the node where it is.
 */
export function moveToCell(node: IsoNode, target: Point | 'view-center'): Cell | null {
  const navigation = navigationOf(node);
  const scene = node.scene!;
  const cell = navigation.cellUnder(target === 'view-center' ? scene.mapToCell(scene.camera.view) : target);
  if (!navigation.contains(cell)) return null;
  node.globalPosition = cell;
  return cell;
}

/** Like `moveToCell`, by so many cells along x and y, or by steps toward a compass point on the screen. */
export function moveByCells(node: IsoNode, by: Point | Compass, times = 1): Cell | null {
  const { orientation } = navigationOf(node);
  const from = cellOf(node);
  if (typeof by === 'object') return moveToCell(node, { x: from.x + by.x * times, y: from.y + by.y * times });
  if (!COMPASS.includes(by)) throw new IsoError('bad-option', `"${by}" is no direction. Use ${COMPASS.join(', ')}.`);
  const start = orientation.toLattice(from);
  const next = orientation.toLattice(orientation.step(from, by));
  const along = (axis: 'x' | 'y'): number => start[axis] + (next[axis] - start[axis]) * times;
  return moveToCell(node, orientation.fromLattice({ x: along('x'), y: along('y') }));
}
