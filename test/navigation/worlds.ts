import * as fc from 'fast-check';
import type { Cell } from '../../src/grid/cell.js';
import { createOrientation } from '../../src/grid/create-orientation.js';
import type { Wrap } from '../../src/grid/map-model.js';
import type { Orientation } from '../../src/grid/orientation.js';
import type { Rect } from '../../src/math/rect.js';
import { seededRandom } from '../../src/navigation/random.js';

export const ORIENTATIONS: Orientation[] = [
  ...(['orthogonal', 'isometric', 'oblique'] as const).map((name) => ({ name })),
  ...(['staggered', 'hexagonal'] as const).flatMap((name) =>
    (['x', 'y'] as const).flatMap((staggerAxis) =>
      (['odd', 'even'] as const).map((staggerIndex) => ({ name, staggerAxis, staggerIndex })),
    ),
  ),
].map((options) => createOrientation({ tileWidth: 64, tileHeight: 32, skewX: 8, ...options }));

export const HEXAGONS = ORIENTATIONS.find(({ name, options }) => name === 'hexagonal' && options.staggerAxis === 'y')!;

export interface World {
  orientation: Orientation;
  region: Rect;
  wrap: Wrap;
  cells: Cell[];
  random: () => number;
  pick: <T>(values: readonly T[]) => T;
  /** The same cell within the region, or `null` past an edge. */
  locate: (cell: Cell) => Cell | null;
}

/** Small worlds of every kind. They straddle zero, and so the borders of the search's pages. */
export function worlds({ evenSides = false } = {}): fc.Arbitrary<World> {
  const side = fc.integer({ min: 3, max: 14 }).map((length) => (evenSides ? length + (length % 2) : length));
  const start = fc.integer({ min: -14, max: 2 });
  return fc
    .record({
      kind: fc.nat(ORIENTATIONS.length - 1),
      region: fc.record({ x: start, y: start, width: side, height: side }),
      wrap: fc.constantFrom<Wrap>('none', 'x', 'both'),
      seed: fc.nat(),
    })
    .map(({ kind, region, wrap, seed }) => {
      const { x: left, y: top, width, height } = region;
      const random = seededRandom(seed);
      const cells = Array.from({ length: width * height }, (_, i) => ({
        x: left + (i % width),
        y: top + Math.floor(i / width),
      }));
      const locate = ({ x, y }: Cell): Cell | null => {
        const column = wrap === 'none' ? x - left : (x - left + 100 * width) % width;
        const row = wrap === 'both' ? (y - top + 100 * height) % height : y - top;
        return column >= 0 && column < width && row >= 0 && row < height ? cells[row * width + column] : null;
      };
      const pick = <T>(values: readonly T[]): T => values[Math.floor(random() * values.length)];
      return { orientation: ORIENTATIONS[kind], region, wrap, cells, random, pick, locate };
    });
}

export function cells(text: string): Cell[] {
  return text.split(' ').map((pair) => ({ x: Number(pair.split(',')[0]), y: Number(pair.split(',')[1]) }));
}

/** The code and message of the `IsoError` that an action throws. */
export function failureOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    const { name, code, message } = error as Error & { code: string };
    return name === 'IsoError' ? `${code}: ${message}` : `${name}: ${message}`;
  }
  return 'nothing was thrown';
}
