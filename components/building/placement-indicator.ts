import type { Cell } from '../../src/grid/cell.js';
import { asBoolean } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';

/** One marked cell. A `<manipulation-parent>` makes these as its children, and draws them. */
export class PlacementIndicator extends IsoNode {
  /** Whether its cell passes the rules. */
  @attribute(asBoolean, false, { reflect: true }) declare valid: boolean;

  /** The cell that it marks. Its own `x` and `y` are within its parent. */
  cell: Cell = { x: 0, y: 0 };

  /** @internal */
  override get startsPreview(): boolean {
    return true;
  }
}

define('placement-indicator', PlacementIndicator);

declare global {
  interface HTMLElementTagNameMap {
    'placement-indicator': PlacementIndicator;
  }
}
