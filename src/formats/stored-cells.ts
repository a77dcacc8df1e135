import { CHUNK_SIZE } from '../grid/chunked-grid.js';
import type { Size } from '../math/vectors.js';

/** The cells that storing a rectangle takes: whole chunks. */
export function storedCells({ width, height }: Size): number {
  return Math.ceil(width / CHUNK_SIZE) * Math.ceil(height / CHUNK_SIZE) * CHUNK_SIZE ** 2;
}
