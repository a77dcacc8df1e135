import type { MapObject, ObjectLayer } from '../grid/map-model.js';
import { objectMatrix, objectOutline, objectToMap } from '../grid/object-outline.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import { applyInverse, applyMatrix, boundsUnder, turnAndMove, type Matrix } from '../math/matrix.js';
import { distanceToOutline, polygonContains } from '../math/polygon.js';
import { boundsOf, growRect, rectContains, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import type { Artwork } from './artwork.js';
import type { Target } from './surface.js';
import type { TileArt } from './tile-art.js';

/** An object of a map, in map pixels, with its layer's offset applied. */
export interface PlacedObject {
  readonly object: MapObject;
  readonly gid: number;
  /** The point that its `x` and `y` name. */
  readonly anchor: Point;
  readonly bounds: Rect;
  readonly outline: Point[];
  readonly tint: string | undefined;
  /** For a tile object: what it shows at a scene time, and how that lands on map pixels. */
  lookAt(time: number): { artwork: Artwork; matrix: Matrix } | null;
}

/** Map pixels within which a point or a line counts as hit. */
const LINE_REACH = 4;

export function placeObject(
  art: TileArt,
  object: MapObject,
  { offset, tint }: Pick<PlacedLayer, 'offset' | 'tint'>,
): PlacedObject {
  const { map } = art;
  const { gid, rotation } = object;
  const natural = gid ? art.look(gid)?.artwork : undefined;
  // Old maps leave out the size of a tile object.
  const sized = natural
    ? { ...object, width: object.width || natural.width, height: object.height || natural.height }
    : object;
  const move = ({ x, y }: Point): Point => ({ x: x + offset.x, y: y + offset.y });
  const outline = objectOutline(map, sized).map(move);
  const foot = move(applyMatrix(objectMatrix(map, sized), { x: 0, y: sized.height }));
  const lookOf = (frame: number): ReturnType<PlacedObject['lookAt']> => {
    const look = gid ? art.look(frame, sized) : null;
    return look && { artwork: look.artwork, matrix: turnAndMove(look.matrix, rotation, foot.x, foot.y) };
  };
  const still = lookOf(gid);
  return {
    object,
    gid,
    tint,
    outline,
    anchor: move(objectToMap(map.orientation, object)),
    bounds: still ? boundsUnder(still.matrix, still.artwork) : boundsOf(outline),
    lookAt: gid && map.tileOf(gid)?.animation ? (time) => lookOf(art.frameAt(gid, time)) : () => still,
  };
}

/** The visible objects of a layer, in drawing order. */
export function placeObjects(art: TileArt, placed: PlacedLayer<ObjectLayer>): PlacedObject[] {
  const objects = placed.layer.objects.filter(({ visible }) => visible);
  if (placed.layer.drawOrder === 'topdown') objects.sort((a, b) => a.y - b.y);
  return objects.map((object) => placeObject(art, object, placed));
}

/** Uses the context's `globalAlpha` as it is. */
export function drawTileObject(target: Target, placed: PlacedObject): void {
  const look = placed.lookAt(target.time);
  look?.artwork.draw(target, look.matrix, placed.tint);
}

/** Tile objects are hit where they are opaque, and shapes within their outline. */
export function hitsObject(placed: PlacedObject, pixel: Point, radius: number): boolean {
  const { object, outline, bounds } = placed;
  const isThin = object.shape === 'polyline' || !bounds.width || !bounds.height;
  const reach = Math.max(radius, isThin ? LINE_REACH : 0);
  if (!rectContains(growRect(bounds, reach), pixel)) return false;
  const look = placed.lookAt(0);
  if (look) return look.artwork.showsAt(applyInverse(look.matrix, pixel));
  return (
    (!isThin && polygonContains(outline, pixel)) ||
    distanceToOutline(outline, pixel, object.shape !== 'polyline') < reach
  );
}
