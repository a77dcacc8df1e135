import type { TileDefinition } from '../../src/formats/grid-map.js';
import { asBoolean, asColor, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { dataProperties } from '../runtime/data-properties.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import type { IsoTilemap } from './iso-tilemap.js';

/**
 * Defines one kind of tile for the text grid or empty grid of its `<iso-tilemap>`. The first has gid 1, the next 2.
 * Its `name`, `walkable`, `cost`, `height` and `data-*` attributes become tile properties.
 */
export class IsoTile extends IsoNode {
  /** What stands for it in the grid: a character, or a word where cells are separated. */
  @attribute(asText, '') declare symbol: string;
  /** A CSS colour that fills its cells. */
  @attribute(asColor, null) declare color: string | null;
  /** An image to draw instead, standing on the bottom-left corner of the cell's box. */
  @attribute(asText, '') declare src: string;
  /** Whether paths may cross it. They may unless this is `false`. */
  @attribute(asBoolean, null) declare walkable: boolean | null;
  /** What crossing it costs a path, where plain ground is 1. */
  @attribute(asNumber({ min: 0 }), null) declare cost: number | null;
  /** The elevation of its cells, in units of z. */
  @attribute(asNumber(), null) declare height: number | null;

  readonly #data = new MutationObserver(() => this.onSceneAttributeChange());
  #tilemap: IsoTilemap | null = null;

  /** @internal */
  get definition(): TileDefinition {
    const { symbol, name, color, src, walkable, cost, height } = this;
    const properties = dataProperties(this);
    const given = Object.entries({ symbol, name, color, src, walkable, cost, height });
    return { ...Object.fromEntries(given.filter(([, value]) => value !== null && value !== '')), properties };
  }

  override getRuntimeIssues(): string[] {
    return this.#tilemap ? [] : ['It defines a tile for an <iso-tilemap>. Move it inside one.'];
  }

  /** @internal */
  override onSceneEnter(): void {
    const parent = this.getParent();
    this.#tilemap = parent && 'refreshSource' in parent ? (parent as IsoTilemap) : null;
    this.#data.observe(this, { attributes: true });
    this.onSceneAttributeChange();
  }

  /** @internal */
  override onSceneExit(): void {
    this.#data.disconnect();
    this.onSceneAttributeChange();
  }

  /** @internal */
  override onSceneAttributeChange(): void {
    this.#tilemap?.refreshSource();
  }
}

define('iso-tile', IsoTile);

declare global {
  interface HTMLElementTagNameMap {
    'iso-tile': IsoTile;
  }
}
