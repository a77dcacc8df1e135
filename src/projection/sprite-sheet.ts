import { Cutout } from '../render/artwork.js';
import type { Picture } from '../render/bitmaps.js';

const sheets = new WeakMap<Picture, Map<string, SpriteSheet>>();
let lastId = 0;

/** A picture cut into equal frames, numbered from 0 in reading order. */
export class SpriteSheet {
  readonly id = ++lastId;
  readonly count: number;
  readonly #columns: number;
  readonly #frames: Cutout[] = [];

  /** The one sheet for a picture and a frame size. A frame is at most as large as the picture. */
  static of(picture: Picture, frameWidth: number | null, frameHeight: number | null): SpriteSheet {
    const width = Math.min(frameWidth ?? Infinity, picture.width);
    const height = Math.min(frameHeight ?? Infinity, picture.height);
    const bySize = sheets.get(picture) ?? new Map<string, SpriteSheet>();
    const key = `${width} ${height}`;
    if (!bySize.has(key)) sheets.set(picture, bySize.set(key, new SpriteSheet(picture, width, height)));
    return bySize.get(key)!;
  }

  private constructor(
    readonly picture: Picture,
    readonly width: number,
    readonly height: number,
  ) {
    this.#columns = Math.floor(picture.width / width);
    this.count = this.#columns * Math.floor(picture.height / height);
  }

  frame(index: number): Cutout {
    const { width, height } = this;
    return (this.#frames[index] ??= new Cutout(this.picture, {
      x: (index % this.#columns) * width,
      y: Math.floor(index / this.#columns) * height,
      width,
      height,
    }));
  }
}
