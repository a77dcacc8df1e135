import { project } from '../math/basis.js';
import { applyMatrix, turnAndMove, type Matrix } from '../math/matrix.js';
import { rectCorners } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { MapObject } from './map-model.js';
import type { Orientation } from './orientation.js';
import type { TileMap } from './tile-map.js';

const CURVE_POINTS = 48;

/** The map pixel at Tiled's object coordinates. On an isometric map, both axes count in tile heights. */
export function objectToMap({ name, basis, tileWidth, tileHeight, staggered }: Orientation, { x, y }: Point): Point {
  if (staggered || name === 'orthogonal') return { x, y };
  return project(basis, x / (name === 'isometric' ? tileHeight : tileWidth), y / tileHeight, 0);
}

/** Takes the box of a tile or text object, from its top-left corner, to map pixels. Its layer's offset is left out. */
export function objectMatrix(map: TileMap, object: MapObject): Matrix {
  let alignment = object.gid ? (map.tilesetOf(object.gid)?.objectAlignment ?? 'unspecified') : 'topleft';
  if (alignment === 'unspecified') alignment = map.orientation.name === 'isometric' ? 'bottom' : 'bottomleft';
  const share = (start: string, end: string): number =>
    alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5;
  const { x, y } = objectToMap(map.orientation, object);
  const left = -object.width * share('left', 'right');
  const top = -object.height * share('top', 'bottom');
  return turnAndMove([1, 0, 0, 1, left, top], object.rotation, x, y);
}

function ownPoints({ shape, width, height, points }: MapObject): Point[] {
  if (shape === 'point') return [{ x: 0, y: 0 }];
  if (shape !== 'ellipse' && shape !== 'capsule')
    return points?.length ? points : rectCorners({ x: 0, y: 0, width, height });
  const [radiusX, radiusY] = [width, height].map((side) => (shape === 'ellipse' ? side : Math.min(width, height)) / 2);
  return Array.from({ length: CURVE_POINTS }, (_, i) => {
    const angle = ((i + 0.5) / CURVE_POINTS) * 2 * Math.PI;
    const x = Math.cos(angle) * radiusX;
    const y = Math.sin(angle) * radiusY;
    return { x: x + (x > 0 ? width - radiusX : radiusX), y: y + (y > 0 ? height - radiusY : radiusY) };
  });
}

/** An object's outline in map pixels, without its layer's offset. Curves become many points; a point is one. */
export function objectOutline(map: TileMap, object: MapObject): Point[] {
  if (object.gid || object.text) {
    const matrix = objectMatrix(map, object);
    return ownPoints(object).map((point) => applyMatrix(matrix, point));
  }
  // Shapes lie on the ground, and then turn on the screen.
  const origin = objectToMap(map.orientation, object);
  const turn = turnAndMove([1, 0, 0, 1, -origin.x, -origin.y], object.rotation, origin.x, origin.y);
  return ownPoints(object).map(({ x, y }) =>
    applyMatrix(turn, objectToMap(map.orientation, { x: object.x + x, y: object.y + y })),
  );
}
