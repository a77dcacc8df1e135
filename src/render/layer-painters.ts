import type { ImageLayer, ObjectLayer } from '../grid/map-model.js';
import type { PlacedLayer } from '../grid/placed-layers.js';
import { wrapShifts } from '../grid/walk-cells.js';
import { growRect, rectsOverlap, unionRects, type Rect } from '../math/rect.js';
import { Cutout } from './artwork.js';
import { drawTileObject, type PlacedObject } from './map-objects.js';
import type { drawMark } from './object-marks.js';
import { EVERYWHERE, moveRect, type Painter } from './surface.js';
import type { TileArt } from './tile-art.js';

/** Map pixels that an outline or a point's dot adds around an object. */
const MARK_REACH = 8;
/** A repeating image is drawn no smaller than this many device pixels, which bounds the number of copies. */
const SMALLEST_REPEAT = 4;

function isPlainTile({ lookAt }: PlacedObject): boolean {
  const look = lookAt(0);
  return look !== null && !look.artwork.vector && Math.abs(look.matrix[0]) === 1 && Math.abs(look.matrix[3]) === 1;
}

/** Paints objects that `placeObjects` placed. `mark` draws those that have no tile. */
export function objectPainter(
  art: TileArt,
  { layer, opacity }: PlacedLayer<ObjectLayer>,
  objects: PlacedObject[],
  mark?: typeof drawMark,
): Painter | undefined {
  const bounds = objects.reduce<Rect | null>((all, object) => unionRects(all, object.bounds), null);
  if (!bounds) return undefined;
  // Tiles at their own size share a cache with the tile layers around them.
  const seamless = !objects.every(isPlainTile);
  return {
    bounds: art.map.wrap === 'none' ? growRect(bounds, MARK_REACH) : EVERYWHERE,
    detail: seamless ? Infinity : art.detail,
    seamless,
    paint(surface) {
      const { context, scale, time } = surface;
      const area = growRect(surface.area, MARK_REACH + 2 / scale);
      let painted = false;
      for (const { x, y } of wrapShifts(art.map, area)) {
        const near = moveRect(area, -x, -y);
        const offsetX = surface.offsetX + Math.round(x * scale);
        const offsetY = surface.offsetY + Math.round(y * scale);
        const target = { ...surface, offsetX, offsetY };
        for (const placed of objects) {
          if (!rectsOverlap(near, placed.bounds)) continue;
          const { object } = placed;
          painted = true;
          context.globalAlpha = opacity * object.opacity;
          if (object.gid) drawTileObject(target, placed);
          else mark?.(target, art.map, placed, layer.color);
          const until = object.gid ? art.nextChange(object.gid, time) : Infinity;
          if (until < Infinity) surface.animates(moveRect(placed.bounds, x, y), until);
        }
      }
      return painted;
    },
  };
}

/** The painter's `extent` is one copy of the image. */
export function imagePainter(art: TileArt, placed: PlacedLayer<ImageLayer>): (Painter & { extent: Rect }) | undefined {
  const { layer, offset, opacity, tint } = placed;
  const picture = layer.image && art.picture(layer.image);
  if (!picture) return undefined;
  const artwork = new Cutout(picture);
  const extent = { ...offset, width: picture.width, height: picture.height };
  const { x, width } = layer.repeatX ? EVERYWHERE : extent;
  const { y, height } = layer.repeatY ? EVERYWHERE : extent;
  return {
    extent,
    bounds: { x, y, width, height },
    detail: picture.vector ? Infinity : 1,
    seamless: true,
    paint(surface) {
      const { context, area, scale } = surface;
      const copies = (repeats: boolean, origin: number, side: number, start: number, length: number): number[][] => {
        if (!repeats) return [[origin, 1]];
        const step = Math.max(side, SMALLEST_REPEAT / scale);
        const first = Math.floor((start - origin) / step) - 1;
        return Array.from({ length: Math.ceil(length / step) + 3 }, (_, i) => [
          origin + (first + i) * step,
          step / side,
        ]);
      };
      context.globalAlpha = opacity;
      for (const [top, stretchY] of copies(layer.repeatY, offset.y, picture.height, area.y, area.height)) {
        for (const [left, stretchX] of copies(layer.repeatX, offset.x, picture.width, area.x, area.width)) {
          artwork.draw(surface, [stretchX, 0, 0, stretchY, left, top], tint);
        }
      }
      return true;
    },
  };
}
