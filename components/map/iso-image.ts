import { absoluteUrl } from '../../src/formats/urls.js';
import { createOrientation } from '../../src/grid/create-orientation.js';
import { layerDefaults } from '../../src/grid/map-model.js';
import { placeLayers } from '../../src/grid/placed-layers.js';
import { TileMap } from '../../src/grid/tile-map.js';
import { loadPicture } from '../../src/render/pictures.js';
import { asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import { MapDisplay } from './map-display.js';

/**
 * A plain picture or SVG as the ground. In a scene without a tile map, a node's `x` and `y` are then the picture's
 * pixels from its top-left corner.
 */
export class IsoImage extends IsoNode {
  /** The picture. Changing it cancels the load under way. */
  @attribute(asText, '') declare src: string;
  /** Makes a cell a square of so many of the picture's pixels, for paths, shapes and building. */
  @attribute(asNumber({ min: 1 }), 1) declare cellSize: number;

  readonly #display = new MapDisplay(this, (map) => ({
    layers: placeLayers(map.layers),
    isTall: () => false,
    drawsObject: () => false,
  }));
  #shown = '';

  override getRuntimeIssues(): string[] {
    return this.#display.placementIssues;
  }

  /** @internal */
  override onSceneEnter(): void {
    this.#display.show();
    this.runLoad((signal) => this.#load(signal));
  }

  /** @internal */
  override onSceneExit(): void {
    this.#display.hide();
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'src' || property === 'cellSize') this.runLoad((signal) => this.#load(signal));
  }

  /** @internal */
  override onPlacementChange(): void {
    this.#display.notePlacementChange();
  }

  async #load(signal: AbortSignal): Promise<void> {
    const { src, cellSize } = this;
    const wanted = `${cellSize} ${src}`;
    if (wanted === this.#shown) return;
    if (src) {
      // The picture's size makes the map. This share keeps it at hand until the display has its own.
      const share = new AbortController();
      signal.addEventListener('abort', () => share.abort());
      try {
        const image = { url: absoluteUrl(src) };
        const { width, height } = await loadPicture(image, share.signal);
        const map = new TileMap({
          orientation: createOrientation({ name: 'orthogonal', tileWidth: cellSize, tileHeight: cellSize }),
          columns: Math.ceil(width / cellSize),
          rows: Math.ceil(height / cellSize),
          layers: [{ ...layerDefaults(1, 'picture'), type: 'image', image, repeatX: false, repeatY: false }],
          tilesets: [],
        });
        await this.#display.load(map, signal);
      } finally {
        share.abort();
      }
      this.#display.show();
    } else this.#display.clear();
    this.#shown = wanted;
  }
}

define('iso-image', IsoImage);

declare global {
  interface HTMLElementTagNameMap {
    'iso-image': IsoImage;
  }
}
