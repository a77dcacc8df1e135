import type { Cell } from '../grid/cell.js';
import type { Layer, MapObject, ObjectLayer } from '../grid/map-model.js';
import { placeLayers } from '../grid/placed-layers.js';
import { unproject } from '../math/basis.js';
import type { Point } from '../math/vectors.js';
import { placeObject } from './map-objects.js';
import type { TileArt } from './tile-art.js';

/** An object of a map, and where it is. */
export interface LocatedObject {
  object: MapObject;
  layer: ObjectLayer;
  /** In cells, as a node's `x` and `y`: the middle of a shape, or the foot of a tile object that stands up. */
  position: Cell;
  /** In map pixels, with its layer's offset. A point has one corner, and a curve many. */
  outline: Point[];
}

/** The objects of a map, hidden ones too, or only those within a layer or group. */
export function locateObjects(art: TileArt, within?: Layer): LocatedObject[] {
  const { orientation, layers } = art.map;
  const { basis, tileHeight } = orientation;
  return placeLayers(layers).flatMap((placed) => {
    const { layer, lineage } = placed;
    if (layer.type !== 'object' || (within && !lineage.includes(within))) return [];
    return layer.objects.map((object) => {
      const { outline, bounds } = placeObject(art, object, placed);
      const rise = object.gid ? Math.min(bounds.height, tileHeight) / 2 : bounds.height / 2;
      const world = unproject(basis, bounds.x + bounds.width / 2, bounds.y + bounds.height - rise);
      const { x, y } = orientation.fromWorld(world.x, world.y);
      // Rounding keeps the centre of a cell a whole number.
      const tidy = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
      return { object, layer, outline, position: { x: tidy(x), y: tidy(y) } };
    });
  });
}
