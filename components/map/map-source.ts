import type { GridOptions } from '../../src/formats/grid-map.js';
import { loadMap, parseMap } from '../../src/formats/load-map.js';
import type { ResolveUrl } from '../../src/formats/urls.js';
import { applyTileHeights } from '../../src/grid/tile-heights.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import { IsoTile } from './iso-tile.js';
import type { IsoTilemap } from './iso-tilemap.js';

/** All that the markup says about where a map comes from. It is plain data, so that two can be compared. */
export interface MapSource {
  src: string;
  /** The text of an inline map or grid. */
  inline: string;
  generate: string | null;
  seed: string;
  heightsSrc: string;
  inlineHeights: string;
  grid: GridOptions;
}

/** The scripts that hold a tilemap's data. A CMS may have wrapped them. */
export function dataScripts(tilemap: Element): HTMLScriptElement[] {
  const scripts = [...tilemap.querySelectorAll<HTMLScriptElement>('script[type]')];
  return scripts.filter(
    (script) =>
      /^(text|application)\/(plain|csv|xml|json)\b/i.test(script.type) && !script.closest('iso-marker, iso-markers'),
  );
}

export function sourceOf(tilemap: IsoTilemap): MapSource {
  const { src, generate, seed, heights: heightsSrc } = tilemap;
  const scripts = dataScripts(tilemap);
  const textOf = (holdsHeights: boolean): string =>
    scripts.find((script) => script.hasAttribute('data-heights') === holdsHeights)?.textContent ?? '';
  const { columns, rows, orientation, tileWidth, tileHeight, staggerAxis, staggerIndex } = tilemap;
  const given = Object.entries({ columns, rows, orientation, tileWidth, tileHeight, staggerAxis, staggerIndex });
  const tiles = tilemap.getChildren().flatMap((child) => (child instanceof IsoTile ? [child.definition] : []));
  const grid = { ...Object.fromEntries(given.filter(([, value]) => value !== null)), tiles };
  return { src, inline: textOf(false), generate, seed, heightsSrc, inlineHeights: textOf(true), grid };
}

export function isEmptyGrid({ src, inline, generate }: MapSource): boolean {
  return !src && !inline && !generate;
}

export function namesNoMap(source: MapSource): boolean {
  return isEmptyGrid(source) && !source.grid.columns && !source.grid.rows;
}

/** The same for two sources that give the same cells, whatever their tiles look like. */
export function cellsKey(source: MapSource): string {
  const symbols = isEmptyGrid(source) ? [] : source.grid.tiles!.map(({ symbol }) => symbol);
  return JSON.stringify({ ...source, grid: { ...source.grid, tiles: symbols } });
}

export async function readSource(
  source: MapSource,
  name: string,
  signal: AbortSignal,
  resolveUrl?: ResolveUrl,
): Promise<TileMap> {
  const { src, inline, grid } = source;
  const options = { ...grid, signal, resolveUrl };
  const map = await (src
    ? loadMap(src, options)
    : inline
      ? parseMap(inline, options)
      : (await import('./plain-maps.js')).makeMap(source));
  applyTileHeights(map);
  if (source.heightsSrc || source.inlineHeights) {
    await (await import('./plain-maps.js')).applyHeightGrid(map, source, name, signal);
  }
  return map;
}
