import type { Subscription } from 'rxjs';
import type { TileMap } from './tile-map.js';

function heightOf(map: TileMap, gid: number): unknown {
  return gid ? map.tileOf(gid)?.properties.height : undefined;
}

function heightAt(map: TileMap, x: number, y: number): number {
  const height = Number(map.propertyAt(x, y, 'height'));
  return Number.isFinite(height) ? height : 0;
}

/** Raises each cell to the `height` property of its tiles. */
export function applyTileHeights(map: TileMap): void {
  if (!map.tilesets.some(({ tiles }) => [...tiles.values()].some(({ properties }) => 'height' in properties))) return;
  for (const { cells } of map.tileLayers) {
    cells.forEach((gid, x, y) => heightOf(map, gid) !== undefined && map.heights.set(x, y, heightAt(map, x, y)));
  }
}

/** Keeps doing so as tiles with a `height` come and go. */
export function followTileHeights(map: TileMap): Subscription {
  return map.tileChanged$.subscribe(({ x, y, gid, previous }) => {
    if ((heightOf(map, gid) ?? heightOf(map, previous)) !== undefined) map.setHeight(x, y, heightAt(map, x, y));
  });
}
