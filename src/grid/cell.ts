/** A cell, numbered as in Tiled. */
export interface Cell {
  x: number;
  y: number;
}

/** A stable text key, `"x,y"`. */
export function cellKey({ x, y }: Cell): string {
  return `${x},${y}`;
}

export function sameCell(a: Cell | null, b: Cell | null): boolean {
  return a?.x === b?.x && a?.y === b?.y;
}
