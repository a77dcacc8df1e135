import { createBitmap } from '../render/bitmaps.js';
import { admit, release, touch, type Evictable } from '../render/cache-budget.js';
import type { Target } from '../render/surface.js';
import type { Look } from './look.js';

/** Larger looks are few to a view, and are painted as they are. */
const LARGEST_STAMP = 2 ** 18;
/** A translucent look needs a bitmap so that its faces fade as one. */
const LARGEST_FADED = 2 ** 23;
/** What one repaint may spend on making stamps. The rest is painted directly meanwhile, and looks the same. */
const STAMPING_MS = 5;
const TOUCH_INTERVAL_MS = 200;
/** Device pixels around a look's bounds, for its phase and its soft edge. */
export const STAMP_MARGIN = 2;

/** A look made ready for one scale and phase: it is copied pixel for pixel. */
class Stamp implements Evictable {
  readonly bytes: number;
  usedAt = 0;

  constructor(
    readonly image: ImageBitmap,
    /** From the whole device pixel that holds the look's origin. */
    readonly x: number,
    readonly y: number,
    readonly forget: (stamp: Stamp) => void,
  ) {
    this.bytes = image.width * image.height * 4;
  }

  evict(): void {
    this.forget(this);
    this.image.close();
  }
}

/** The stamps of one look, all for one scale. */
export class Stamps {
  readonly byPhase: (Stamp | undefined)[] = [];

  constructor(
    readonly scale: number,
    readonly smoothing: boolean,
  ) {}

  clear(): void {
    for (const stamp of this.byPhase) if (stamp) discard(stamp);
  }
}

function discard(stamp: Stamp): void {
  release(stamp);
  stamp.evict();
}

/** Draws looks, through cached bitmaps once they have been drawn twice at one scale. */
export class Stamper {
  bytes = 0;
  readonly #held = new Set<Stamp>();
  #target!: Target;
  #isCaching = true;
  #timeLeft = 0;
  #now = 0;
  #opacity = 1;

  /** The target's context must have the identity transform, and keeps it. */
  begin(target: Target, isCaching: boolean): void {
    this.#target = target;
    this.#isCaching = isCaching;
    this.#timeLeft = STAMPING_MS;
    this.#now = performance.now();
    target.context.globalAlpha = this.#opacity = 1;
  }

  /** Puts a look's origin at a map pixel. */
  draw(look: Look, x: number, y: number, opacity: number): void {
    const { context, scale, offsetX, offsetY, smoothing } = this.#target;
    const { phases } = look;
    const stepsX = Math.round(x * scale * phases);
    const stepsY = Math.round(y * scale * phases);
    const left = Math.floor(stepsX / phases);
    const top = Math.floor(stepsY / phases);
    const phase = stepsX - left * phases + (stepsY - top * phases) * phases;
    if (opacity !== this.#opacity) context.globalAlpha = this.#opacity = opacity;

    let stamp: Stamp | undefined;
    if (this.#isCaching) {
      const { stamps } = look;
      if (stamps?.scale === scale && stamps.smoothing === smoothing) {
        stamp = stamps.byPhase[phase] ?? this.#keep(look, stamps, phase);
      } else {
        stamps?.clear();
        look.stamps = new Stamps(scale, smoothing);
      }
    }
    if (!stamp) return this.#drawDirectly(look, left + offsetX, top + offsetY, phase);
    context.drawImage(stamp.image, left + offsetX + stamp.x, top + offsetY + stamp.y);
    if (this.#now - stamp.usedAt < TOUCH_INTERVAL_MS) return;
    stamp.usedAt = this.#now;
    touch(stamp);
  }

  clear(): void {
    for (const stamp of this.#held) discard(stamp);
  }

  #drawDirectly(look: Look, left: number, top: number, phase: number): void {
    const { context } = this.#target;
    const faded = this.#opacity < 1 && this.#make(look, phase, LARGEST_FADED, () => {});
    if (faded) {
      context.drawImage(faded.image, left + faded.x, top + faded.y);
      return faded.evict();
    }
    try {
      this.#paint(look, context, left, top, phase);
    } finally {
      context.resetTransform();
    }
  }

  #paint(look: Look, context: Target['context'], left: number, top: number, phase: number): void {
    const { scale, smoothing, time } = this.#target;
    const offsetX = left + (phase % look.phases) / look.phases;
    const offsetY = top + Math.floor(phase / look.phases) / look.phases;
    look.paint({ context, scale, offsetX, offsetY, smoothing, time }, this.#isCaching);
  }

  #keep(look: Look, { byPhase }: Stamps, phase: number): Stamp | undefined {
    if (this.#timeLeft <= 0) return undefined;
    const start = performance.now();
    const stamp = this.#make(look, phase, LARGEST_STAMP, (gone) => {
      byPhase[phase] = undefined;
      if (this.#held.delete(gone)) this.bytes -= gone.bytes;
    });
    this.#timeLeft -= performance.now() - start;
    if (!stamp) return undefined;
    if (!admit(stamp)) {
      this.#timeLeft = 0;
      return void stamp.evict();
    }
    this.#held.add(stamp);
    this.bytes += stamp.bytes;
    return (byPhase[phase] = stamp);
  }

  #make(look: Look, phase: number, mostPixels: number, forget: Stamp['forget']): Stamp | undefined {
    const { scale } = this.#target;
    const { bounds } = look;
    const x = Math.floor(bounds.x * scale) - 1;
    const y = Math.floor(bounds.y * scale) - 1;
    const margin = look.phases > 1 ? STAMP_MARGIN : 1;
    const width = Math.ceil((bounds.x + bounds.width) * scale) + margin - x;
    const height = Math.ceil((bounds.y + bounds.height) * scale) + margin - y;
    const bitmap = width * height <= mostPixels && createBitmap(width, height, true);
    if (!bitmap) return undefined;
    this.#paint(look, bitmap, -x, -y, phase);
    return new Stamp(bitmap.canvas.transferToImageBitmap(), x, y, forget);
  }
}
