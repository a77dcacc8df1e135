export const FLIPPED_HORIZONTALLY = 0x80000000;
export const FLIPPED_VERTICALLY = 0x40000000;
/** On hexagonal maps this bit turns the tile by 60° instead. */
export const FLIPPED_DIAGONALLY = 0x20000000;
export const ROTATED_120 = 0x10000000;

export function withoutFlags(gid: number): number {
  return gid & 0x0fffffff;
}
