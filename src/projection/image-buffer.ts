import type { Observable } from 'rxjs';
import { IsoError } from '../errors.js';
import { checkLimit } from '../limits.js';
import { createBitmap, type Bitmap } from '../render/bitmaps.js';
import { Signal } from '../runtime/signal.js';

/** An off-screen picture to draw on, and to show as a sprite's `image`. It takes no memory until it is drawn on. */
export class ImageBuffer {
  readonly width: number;
  readonly height: number;
  readonly #changed = new Signal();
  /** Fires after the code that used `context` or `draw` has run. */
  readonly changed$: Observable<void> = this.#changed.observable;
  #context: Bitmap | null = null;
  #isChanging = false;

  constructor(width: number, height: number) {
    const name = `An ImageBuffer of ${width}×${height}`;
    if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
      throw new IsoError('bad-option', `${name} cannot be made. Use whole numbers above 0.`);
    }
    checkLimit('imageSide', Math.max(width, height), name);
    checkLimit('imagePixels', width * height, name);
    this.width = width;
    this.height = height;
  }

  /** Made on first use. Sprites show what is drawn right after reading this, so read it afresh each time. */
  get context(): OffscreenCanvasRenderingContext2D {
    this.#context ??= createBitmap(this.width, this.height, true);
    if (!this.#context) {
      throw new IsoError(
        'no-canvas',
        `There is no ${this.width}×${this.height} canvas here. Use a smaller one, in a browser.`,
      );
    }
    if (!this.#isChanging) {
      this.#isChanging = true;
      queueMicrotask(() => {
        this.#isChanging = false;
        this.#changed.emit();
      });
    }
    return this.#context;
  }

  /** Its pixels, or `null` until it is drawn on. */
  get canvas(): OffscreenCanvas | null {
    return this.#context?.canvas ?? null;
  }

  /** Runs `paint`, and then puts the context's settings back. */
  draw(paint: (context: OffscreenCanvasRenderingContext2D) => void): this {
    const { context } = this;
    context.save();
    try {
      paint(context);
    } finally {
      context.restore();
    }
    return this;
  }

  clear(): this {
    if (this.#context) this.context.reset();
    return this;
  }
}
