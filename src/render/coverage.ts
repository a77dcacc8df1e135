import type { Rect } from '../math/rect.js';

/** For each row of a picture, where its first run of opaque pixels starts and ends. */
export function opaqueRuns({ data, width, height }: ImageData): Int32Array {
  const runs = new Int32Array(height * 2);
  for (let row = 0; row < height; row++) {
    const isOpaque = (x: number): boolean => data[(row * width + x) * 4 + 3] === 255;
    let x = 0;
    while (x < width && !isOpaque(x)) x++;
    runs[row * 2] = x;
    while (x < width && isOpaque(x)) x++;
    runs[row * 2 + 1] = x;
  }
  return runs;
}

/** Works out whether painting leaves a box of device pixels opaque. Reading them back would stall a GPU. */
export class Coverage {
  readonly #box: Rect;
  #mask: Uint8Array | undefined;
  #isFilled = false;

  constructor(box: Rect) {
    this.#box = box;
  }

  get isFull(): boolean {
    return this.#isFilled || this.#mask?.includes(0) === false;
  }

  fill(): void {
    this.#isFilled = true;
  }

  /** Notes a picture's `opaqueRuns`, with its corner at a device pixel. */
  add(runs: Int32Array, x: number, y: number): void {
    const { width, height } = this.#box;
    const mask = (this.#mask ??= new Uint8Array(width * height));
    const left = x - this.#box.x;
    const top = y - this.#box.y;
    for (let row = Math.max(0, -top), rows = Math.min(runs.length / 2, height - top); row < rows; row++) {
      const start = Math.max(0, left + runs[row * 2]);
      const end = Math.min(width, left + runs[row * 2 + 1]);
      if (start < end) mask.fill(1, (top + row) * width + start, (top + row) * width + end);
    }
  }
}
