import type { Rect } from '../math/rect.js';

/** Where a tile must be opaque to count as ground, in shares of its cell's box. */
const GROUND_PROBES = [
  [0.5, 0.5],
  [0.15, 0.5],
  [0.85, 0.5],
  [0.5, 0.15],
  [0.5, 0.85],
];
/** Fainter pixels are shadows, which must stay as they are. */
const SOLID_ALPHA = 110;
/** Red, green and blue by alpha; alpha; and the alpha of solid ground. */
const SUMS = 5;

function fillsCell(pixels: Uint8ClampedArray, place: Rect, cell: Rect): boolean {
  return GROUND_PROBES.every(([across, down]) => {
    const x = Math.floor(cell.x + across * cell.width) - place.x;
    const y = Math.floor(cell.y + down * cell.height) - place.y;
    return x >= 0 && x < place.width && pixels[(y * place.width + x) * 4 + 3] > 250;
  });
}

/**
 * Shrinks a tile whose pixels lie at `place` into `box`, where each pixel stands for `ratio` × `ratio` of them.
 *
 * Where two soft edges meet, the background shows through both. So if the tile fills `cell`, as ground does, its
 * edges are hardened.
 */
export function reducePixels(
  pixels: Uint8ClampedArray,
  place: Rect,
  box: Rect,
  ratio: number,
  smoothing: boolean,
  cell: Rect | null,
): ImageData {
  const ground = cell && fillsCell(pixels, place, cell) ? cell : { x: 0, y: 0, width: 0, height: 0 };
  const sums = new Float64Array(box.width * box.height * SUMS);
  const shift = Math.log2(ratio);
  // Without smoothing, the middle pixel of each block speaks for it.
  const step = smoothing ? 1 : ratio;
  const first = (start: number): number => start + (((step >> 1) - start) & (step - 1));
  for (let y = first(place.y); y < place.y + place.height; y += step) {
    const fromRow = (y - place.y) * place.width - place.x;
    const toRow = ((y >> shift) - box.y) * box.width - box.x;
    const groundEnd = y >= ground.y && y < ground.y + ground.height ? ground.x + ground.width : ground.x;
    for (let x = first(place.x), end = place.x + place.width; x < end; x += step) {
      const from = (fromRow + x) * 4;
      const alpha = pixels[from + 3];
      if (alpha === 0) continue;
      const to = (toRow + (x >> shift)) * SUMS;
      sums[to] += pixels[from] * alpha;
      sums[to + 1] += pixels[from + 1] * alpha;
      sums[to + 2] += pixels[from + 2] * alpha;
      sums[to + 3] += alpha;
      if (alpha >= SOLID_ALPHA && x >= ground.x && x < groundEnd) sums[to + 4] += alpha;
    }
  }

  const image = new ImageData(box.width, box.height);
  const { data } = image;
  const full = 255 * (ratio / step) ** 2;
  for (let from = 0, to = 0; from < sums.length; from += SUMS, to += 4) {
    const alpha = sums[from + 3];
    if (alpha === 0) continue;
    for (let channel = 0; channel < 3; channel++) data[to + channel] = sums[from + channel] / alpha;
    const gap = 1 - sums[from + 4] / full;
    data[to + 3] = 255 * (1 - (1 - alpha / full) * gap * gap * gap);
  }
  return image;
}
