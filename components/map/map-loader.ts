import type { ResolveUrl } from '../../src/formats/urls.js';
import { applyTileHeights } from '../../src/grid/tile-heights.js';
import type { TileMap } from '../../src/grid/tile-map.js';
import { describe, logWarning } from '../runtime/warn.js';
import type { IsoTilemap } from './iso-tilemap.js';
import type { MapDisplay } from './map-display.js';
import { cellsKey, dataScripts, isEmptyGrid, namesNoMap, readSource, sourceOf } from './map-source.js';

const EMPTY_GRID_COLOR = '#e9eef2';

interface Loaded {
  map: TileMap;
  /** What its cells were read from, and what its tiles were drawn from. */
  cells: string;
  look: string;
  resolveUrl: ResolveUrl | null;
}

/** Keeps a tilemap's map in step with its markup. Whatever has not changed is kept, edits included. */
export class MapLoader {
  /** A map that a script handed over. It wins over the markup. */
  given: TileMap | null = null;
  readonly #tilemap: IsoTilemap;
  readonly #display: MapDisplay;
  readonly #onLoad: (isNewMap: boolean) => void;
  readonly #observer = new MutationObserver(() => this.#noteChildren());
  #scripts: string[] = [];
  #loaded: Loaded | undefined;

  constructor(tilemap: IsoTilemap, display: MapDisplay, onLoad: (isNewMap: boolean) => void) {
    this.#tilemap = tilemap;
    this.#display = display;
    this.#onLoad = onLoad;
  }

  start(): void {
    this.#observer.observe(this.#tilemap, { childList: true });
    this.#noteChildren();
    this.refresh();
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** Cancels the load under way, and loads whatever differs from the map that shows. */
  refresh(): void {
    this.#tilemap.runLoad((signal) => this.#load(signal), 'map');
  }

  #noteChildren(): void {
    const scripts = dataScripts(this.#tilemap);
    for (const script of scripts)
      this.#observer.observe(script, { childList: true, characterData: true, subtree: true });
    const texts = scripts.map(({ text }) => text);
    if (texts.length !== this.#scripts.length || texts.some((text, i) => text !== this.#scripts[i])) this.refresh();
    this.#scripts = texts;
  }

  async #load(signal: AbortSignal): Promise<void> {
    // Changes that are made together make one request.
    await Promise.resolve();
    if (signal.aborted) return;
    const tilemap = this.#tilemap;
    const { resolveUrl } = tilemap;
    const { given } = this;
    const last = this.#loaded;
    const source = sourceOf(tilemap);
    if (!given && namesNoMap(source)) {
      this.#loaded = undefined;
      this.#display.clear();
      return this.#onLoad(true);
    }

    const gridColor = tilemap.gridColor ?? (!given && isEmptyGrid(source) ? EMPTY_GRID_COLOR : undefined);
    const cells = given ? '' : cellsKey(source);
    const look = JSON.stringify([source.grid.tiles, gridColor]);
    const kept = given ?? (last?.cells === cells && last.resolveUrl === resolveUrl ? last.map : undefined);
    if (kept && kept === last?.map && look === last.look) return;
    const map = kept ?? (await readSource(source, describe(tilemap), signal, resolveUrl ?? undefined));
    if (kept && !given && !source.generate && kept.tilesets[0]?.name === 'tiles' && !kept.tilesets[0].image) {
      (await import('./plain-maps.js')).redefineTiles(kept, source.grid.tiles!);
      applyTileHeights(kept);
    }
    const warn = (message: string): void => logWarning(`${describe(tilemap)}: ${message}`, tilemap);
    await this.#display.load(map, signal, { gridColor, warn });
    this.#loaded = { map, cells, look, resolveUrl };
    if (map !== last?.map) map.warnings.forEach(warn);
    this.#onLoad(map !== last?.map);
  }
}
