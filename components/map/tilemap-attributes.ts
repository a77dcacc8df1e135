import type { Wrap } from '../../src/grid/map-model.js';
import { ORIENTATION_NAMES, type OrientationName } from '../../src/grid/orientation.js';
import { asBoolean, asColor, asKeyword, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { IsoNode } from '../runtime/iso-node.js';
import { asLayerNames } from './layer-names.js';

const asCount = asNumber({ min: 1, integer: true });

/** The attributes of `<iso-tilemap>`. */
export class TilemapAttributes extends IsoNode {
  /** A Tiled map (TMX or TMJ), or a text or CSV grid. Changing it cancels the load under way. */
  @attribute(asText, '') declare src: string;
  /** The width in cells of an empty or generated grid. It can also widen a text grid. */
  @attribute(asCount, null) declare columns: number | null;
  /** The height in cells of an empty or generated grid. It can also lengthen a text grid. */
  @attribute(asCount, null) declare rows: number | null;
  /** How the cells of a grid lie. A Tiled map brings its own. */
  @attribute(asKeyword(ORIENTATION_NAMES), 'isometric') declare orientation: OrientationName;
  /** The width in pixels of a grid's cell. Unset, it suits the orientation. */
  @attribute(asNumber({ above: 0 }), null) declare tileWidth: number | null;
  /** The height in pixels of a grid's cell. Unset, it suits the orientation. */
  @attribute(asNumber({ above: 0 }), null) declare tileHeight: number | null;
  /** Whether a staggered or hexagonal grid shifts its columns (`x`) or its rows (`y`). */
  @attribute(asKeyword(['x', 'y']), 'y') declare staggerAxis: 'x' | 'y';
  /** Which of them it shifts. */
  @attribute(asKeyword(['odd', 'even']), 'odd') declare staggerIndex: 'odd' | 'even';
  /** Fills and rules the cells that have no tile. An empty grid has a pale grey unless this is set. */
  @attribute(asColor, null) declare gridColor: string | null;
  /** Makes a world of sea, coast and hills. */
  @attribute(asKeyword(['island']), null) declare generate: 'island' | null;
  /** The same seed and size always generate the same world. */
  @attribute(asText, '1') declare seed: string;
  /** A file with a grid of elevations, in units of z. Inline, use `<script type="text/plain" data-heights>`. */
  @attribute(asText, '') declare heights: string;
  /** Joins the map's edges into a round world, along x or along both axes. */
  @attribute(asKeyword(['none', 'x', 'both']), 'none') declare wrap: Wrap;
  /** Which of Tiled's objects are drawn: tiles and text (`art`), `tiles`, outlines too (`all`), or `none`. */
  @attribute(asKeyword(['art', 'tiles', 'all', 'none']), 'art') declare objects: 'art' | 'tiles' | 'all' | 'none';
  /** `false` ignores the layers' parallax factors. */
  @attribute(asBoolean, true) declare parallax: boolean;
  /** Names or ids of layers and groups to hide. Use commas between names that hold spaces. */
  @attribute(asLayerNames, []) declare hideLayers: readonly string[];
  /** Layers whose tiles and tile objects share one depth order with nodes, like those with a `tall` property. */
  @attribute(asLayerNames, []) declare tallLayers: readonly string[];
}
