import { IsoError } from '../errors.js';
import { sameCell } from '../grid/cell.js';
import { COMPASS, type Compass } from '../grid/orientation.js';
import type { Grid } from './grid.js';

export const DIAGONALS = ['never', 'no-corner-cutting', 'always'] as const;
export type Diagonals = (typeof DIAGONALS)[number];

/** A step to a neighbouring lattice point. */
export interface Move {
  x: number;
  y: number;
  /** 0 for a step that is not allowed, whose cell matters only as the corner of a diagonal. */
  length: number;
  /** Bit `i` is set if the cell of move `i` must be passable too. */
  needs: number;
}

/** The steps that a search tries, straight ones first. */
export function listMoves(grid: Grid, diagonals: Diagonals, directions: readonly Compass[] = COMPASS): Move[] {
  const check = (name: string, value: string, known: readonly string[]): void => {
    if (!known.includes(value))
      throw new IsoError('bad-option', `${name} cannot be "${value}". Use ${known.join(', ')}.`);
  };
  check('diagonals', diagonals, DIAGONALS);
  for (const direction of directions) check('A direction', direction, COMPASS);

  const { fromLattice, toLattice, neighbors, step } = grid.orientation;
  const origin = fromLattice({ x: 0, y: 0 });
  const allowed = directions.map((direction) => toLattice(step(origin, direction)));
  const straight = neighbors(origin).map(toLattice);
  const corners = neighbors(origin, diagonals !== 'never')
    .map(toLattice)
    .filter((point) => !straight.some((other) => sameCell(point, other)));
  const bitOf = (x: number, y: number): number => 1 << straight.findIndex((point) => sameCell(point, { x, y }));
  return [...straight, ...corners].map(({ x, y }, index) => {
    const diagonal = index >= straight.length;
    return {
      x: x | 0,
      y: y | 0,
      length: allowed.some((point) => sameCell(point, { x, y })) ? (diagonal ? Math.SQRT2 : 1) : 0,
      needs: diagonal && diagonals !== 'always' ? bitOf(x, 0) | bitOf(0, y) : 0,
    };
  });
}
