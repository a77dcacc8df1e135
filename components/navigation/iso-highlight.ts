import { cellKey, type Cell } from '../../src/grid/cell.js';
import { formatColor } from '../../src/math/color.js';
import type { Transform } from '../../src/math/transform.js';
import type { Point } from '../../src/math/vectors.js';
import { asColor, asNumbers, type Kind } from '../../src/runtime/values.js';
import { DrawnNode } from '../projection/drawn-node.js';
import { resolveColor } from '../projection/kinds.js';
import type { Visual } from '../projection/visual.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { CellTint } from './cell-tint.js';

const ONE_CELL: Readonly<Point> = { x: 1, y: 1 };

const asCells: Kind<readonly Cell[]> = {
  expected: 'pairs of whole numbers, such as "3 4, 3 5"',
  parse(input) {
    if (typeof input !== 'string') {
      const given = typeof input === 'object' && Symbol.iterator in input! ? [...(input as Iterable<Cell>)] : null;
      const areCells = given?.every((cell) => Number.isInteger(cell?.x) && Number.isInteger(cell.y));
      return areCells ? given!.map(({ x, y }) => ({ x, y })) : undefined;
    }
    const numbers = asNumbers({ integer: true }).parse(input);
    if (!numbers || numbers.length % 2) return undefined;
    return numbers.flatMap((x, index) => (index % 2 ? [] : { x, y: numbers[index + 1] }));
  },
};

/**
 * Tints a set of cells, to show a range or what can be seen. The tint lies on the ground, under whatever stands there.
 * `scale` shrinks each patch, and `z` lifts them over paving.
 */
export class IsoHighlight extends DrawnNode {
  /** The scene's cells to tint, such as `3 4, 3 5`. The property takes any list of `{x, y}`. */
  @attribute(asCells, []) declare cells: readonly Cell[];
  /** The colour of the patches. Their insides let the ground show through. */
  @attribute(asColor, '#2f7de1') declare color: string;

  /** @internal */
  override get extent(): Readonly<Point> {
    return ONE_CELL;
  }

  /** @internal */
  arrange(visual: Visual, world: Transform): void {
    const { space } = visual.studio;
    const rgba = this.cells.length && resolveColor(this, this.color);
    if (!rgba) return;
    const color = formatColor(rgba);
    const key = `highlight ${space.orientation.name} ${color}`;
    const [tint] = visual.looks(key, () => [new CellTint(space, color, world.scaleZ)]);
    const lift = world.z - this.placement.ground;
    const cells = this.cells.map((cell) => space.map?.wrapCell(cell) ?? cell);
    visual.isPickable = false;
    for (const cell of new Map(cells.map((each) => [cellKey(each), each])).values()) {
      if (space.map && !space.map.contains(cell)) continue;
      const { x, y } = space.orientation.toWorld(cell.x, cell.y);
      visual.add(tint, x, y, space.groundHeight(cell.x, cell.y) + lift, tint.box, false);
    }
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (property === 'cells' || property === 'color') this.invalidatePlacement();
  }
}

define('iso-highlight', IsoHighlight);

declare global {
  interface HTMLElementTagNameMap {
    'iso-highlight': IsoHighlight;
  }
}
