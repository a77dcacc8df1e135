import { IsoError } from '../errors.js';
import type { TileMap } from '../grid/tile-map.js';
import { decodeText, isFileData, type FileData } from './decode-text.js';
import { fetchFile, type FetchOptions } from './fetch-bytes.js';
import type { GridOptions } from './grid-map.js';
import { readMap } from './tiled/read-map.js';
import { isTiledText, TiledFile, type TiledOptions } from './tiled/tiled-file.js';
import { absoluteUrl } from './urls.js';

/** The grid options apply to text and CSV grids only: a Tiled map brings its own. */
export interface LoadMapOptions extends Omit<TiledOptions, 'warn'>, Pick<FetchOptions, 'onProgress'>, GridOptions {}

export interface ParseMapOptions extends LoadMapOptions {
  /** The address of the map, against which its paths resolve. The default is the page. */
  baseUrl?: string | URL;
}

/** Reads a TMX or TMJ map, or a text or CSV grid, told apart by content. Tilesets and templates are fetched. */
export async function parseMap(data: FileData, options: ParseMapOptions = {}): Promise<TileMap> {
  const { signal, encoding, baseUrl } = options;
  const warnings: string[] = [];
  const url = baseUrl ? absoluteUrl(baseUrl) : '';
  const warn = (message: string): number => warnings.push(message);
  const file = new TiledFile('map', url, { ...options, warn });
  if (!isFileData(data)) throw new IsoError('bad-map', 'parseMap takes text or bytes.');

  const source = decodeText(data, { name: file.name, encoding, warn });
  const map = isTiledText(source)
    ? await file.read(source, (fields) => readMap(fields, file, signal))
    : (await import('./grid-map.js')).readGridMap(source, options, file.name);
  signal?.throwIfAborted();
  map.warnings.push(...warnings);
  return map;
}

/** Fetches and reads a map. Images are not loaded: the map holds their addresses. */
export async function loadMap(url: string | URL, options: LoadMapOptions = {}): Promise<TileMap> {
  const file = await fetchFile(url, options);
  return parseMap(file.bytes, { ...options, baseUrl: file.url });
}
