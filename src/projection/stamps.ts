import type { Rect } from '../math/rect.js';
import { createBitmap, type Bitmap } from '../render/bitmaps.js';
import { admit, release, touch, type Evictable } from '../render/cache-budget.js';
import type { Target } from '../render/surface.js';
import { Crowd, LONGEST_SIDE, Pixels } from './crowd.js';
import type { Look } from './look.js';

/** Larger looks are few to a view, and are painted as they are. */
const LARGEST_STAMP = 2 ** 18;
/** A translucent look needs a bitmap so that its faces fade as one. */
const LARGEST_FADED = 2 ** 23;
/** The longest side, in device pixels, of a look that may join a crowd. */
export const CROWD_SIDE = LONGEST_SIDE - 8;
/** What one repaint may spend on making bitmaps. The rest is painted directly meanwhile, and looks the same. */
const STAMPING_MS = 5;
const TOUCH_INTERVAL_MS = 200;
/** Device pixels around a look's bounds, for its phase and its soft edge. */
export const STAMP_MARGIN = 2;

/** A look made ready for one scale and phase: it is copied pixel for pixel. */
class Stamp<Content extends ImageBitmap | Pixels = ImageBitmap | Pixels> implements Evictable {
  readonly bytes: number;
  usedAt = 0;
  forget: (() => void) | undefined;

  constructor(
    readonly content: Content,
    /** From the whole device pixel that holds the look's origin. */
    readonly x: number,
    readonly y: number,
  ) {
    this.bytes = content.width * content.height * 4;
  }

  evict(): void {
    release(this);
    this.forget?.();
    if ('close' in this.content) this.content.close();
  }
}

/** The stamps of one look by phase, all for one scale. */
export class Stamps {
  readonly bitmaps: (Stamp<ImageBitmap> | undefined)[] = [];
  readonly pixels: (Stamp<Pixels> | undefined)[] = [];

  constructor(
    readonly scale: number,
    readonly smoothing: boolean,
  ) {}

  clear(): void {
    for (const stamp of [...this.bitmaps, ...this.pixels]) stamp?.evict();
  }
}

/** Where small looks are painted to be read. */
let scratch: Bitmap | null = null;

/** Draws looks, through cached bitmaps where that pays. */
export class Stamper {
  bytes = 0;
  readonly #held = new Set<Stamp>();
  /** Bitmaps that last for one repaint. */
  readonly #passing = new Map<Look, Stamp<ImageBitmap>>();
  #target!: Target;
  #isCaching = true;
  #timeLeft = 0;
  #now = 0;
  #opacity = 1;
  #crowd: Crowd | undefined;
  #isCrowding = false;

  /** The target's context must have the identity transform, and keeps it. */
  begin(target: Target, isCaching: boolean): void {
    this.end();
    this.#target = target;
    this.#isCaching = isCaching;
    this.#timeLeft = STAMPING_MS;
    this.#now = performance.now();
    target.context.globalAlpha = this.#opacity = 1;
  }

  end(): void {
    for (const stamp of this.#passing.values()) stamp.evict();
    this.#passing.clear();
  }

  /** Gathers what is drawn until `endCrowd`, within some device pixels. Looks must be no larger than `CROWD_SIDE`. */
  beginCrowd(box: Rect): void {
    this.#crowd = Crowd.over(box);
    this.#isCrowding = !!this.#crowd;
  }

  endCrowd(): void {
    if (!this.#isCrowding) return;
    this.#isCrowding = false;
    this.#setOpacity(1);
    this.#crowd!.drawOn(this.#target.context);
  }

  /** Puts a look's origin at a map pixel. */
  draw(look: Look, x: number, y: number, opacity: number): void {
    const { context, scale, offsetX, offsetY, smoothing } = this.#target;
    const { phases } = look;
    const stepsX = Math.round(x * scale * phases);
    const stepsY = Math.round(y * scale * phases);
    const wholeX = Math.floor(stepsX / phases);
    const wholeY = Math.floor(stepsY / phases);
    const phase = (stepsX - wholeX * phases + (stepsY - wholeY * phases) * phases) | 0;
    const left = wholeX + offsetX;
    const top = wholeY + offsetY;

    let { stamps } = look;
    const isKnown = stamps?.scale === scale && stamps.smoothing === smoothing;
    if (!isKnown && this.#isCaching) {
      stamps?.clear();
      stamps = look.stamps = new Stamps(scale, smoothing);
    }
    if (this.#isCrowding) {
      const stamp = stamps!.pixels[phase] ?? this.#read(look, stamps!, phase);
      if (stamp) {
        this.#crowd!.add(stamp.content, left + stamp.x, top + stamp.y, opacity);
        return this.#touch(stamp);
      }
      this.endCrowd();
    }
    this.#setOpacity(opacity);
    // Pictures are few and much shared, so they do not wait for a second use.
    const stamp =
      (isKnown || phases === 1) && this.#isCaching && (stamps!.bitmaps[phase] ?? this.#bake(look, stamps!, phase));
    if (!stamp) return this.#drawDirectly(look, left, top, phase);
    context.drawImage(stamp.content, left + stamp.x, top + stamp.y);
    this.#touch(stamp);
  }

  clear(): void {
    for (const stamp of this.#held) stamp.evict();
    this.#crowd = undefined;
  }

  #setOpacity(opacity: number): void {
    if (opacity !== this.#opacity) this.#target.context.globalAlpha = this.#opacity = opacity;
  }

  #touch(stamp: Stamp): void {
    if (this.#now - stamp.usedAt < TOUCH_INTERVAL_MS) return;
    stamp.usedAt = this.#now;
    touch(stamp);
  }

  #drawDirectly(look: Look, left: number, top: number, phase: number): void {
    const { context } = this.#target;
    // A scaled picture is filtered a little differently at each place, so only a bitmap of it matches the cached one.
    const isPicture = !this.#isCaching && look.phases === 1;
    const mostPixels = this.#opacity < 1 ? LARGEST_FADED : isPicture ? LARGEST_STAMP : 0;
    const stamp = this.#passing.get(look) ?? this.#makeBitmap(look, phase, mostPixels);
    if (!stamp) return this.#paint(look, context, left, top, phase, this.#isCaching);
    context.drawImage(stamp.content, left + stamp.x, top + stamp.y);
    if (isPicture) this.#passing.set(look, stamp);
    else stamp.evict();
  }

  #paint(look: Look, context: Target['context'], left: number, top: number, phase: number, keepsPaths = false): void {
    const { scale, smoothing, time } = this.#target;
    const offsetX = left + (phase % look.phases) / look.phases;
    const offsetY = top + Math.floor(phase / look.phases) / look.phases;
    try {
      look.paint({ context, scale, offsetX, offsetY, smoothing, time }, keepsPaths);
    } finally {
      context.resetTransform();
    }
  }

  /** The device pixels that a look may paint, from the one that holds its origin. */
  #boxOf({ bounds, phases }: Look): Rect {
    const { scale } = this.#target;
    const x = Math.floor(bounds.x * scale) - 1;
    const y = Math.floor(bounds.y * scale) - 1;
    const margin = phases > 1 ? STAMP_MARGIN : 1;
    const width = Math.ceil((bounds.x + bounds.width) * scale) + margin - x;
    return { x, y, width, height: Math.ceil((bounds.y + bounds.height) * scale) + margin - y };
  }

  #makeBitmap(look: Look, phase: number, mostPixels: number): Stamp<ImageBitmap> | undefined {
    const { x, y, width, height } = this.#boxOf(look);
    const bitmap = width * height <= mostPixels && createBitmap(width, height, true);
    if (!bitmap) return undefined;
    this.#paint(look, bitmap, -x, -y, phase);
    return new Stamp(bitmap.canvas.transferToImageBitmap(), x, y);
  }

  #bake(look: Look, { bitmaps }: Stamps, phase: number): Stamp<ImageBitmap> | undefined {
    if (this.#timeLeft <= 0) return undefined;
    const start = performance.now();
    const stamp = this.#makeBitmap(look, phase, LARGEST_STAMP);
    this.#timeLeft -= performance.now() - start;
    return stamp && this.#keep(stamp, bitmaps, phase);
  }

  #read(look: Look, { pixels }: Stamps, phase: number): Stamp<Pixels> | undefined {
    const { x, y, width, height } = this.#boxOf(look);
    const side = LONGEST_SIDE;
    if (!(scratch ??= createBitmap(side, side, true))) return undefined;
    scratch.clearRect(0, 0, side, side);
    this.#paint(look, scratch, -x, -y, phase);
    return this.#keep(new Stamp(new Pixels(scratch.getImageData(0, 0, width, height)), x, y), pixels, phase);
  }

  #keep<Kind extends Stamp>(stamp: Kind, byPhase: (Kind | undefined)[], phase: number): Kind | undefined {
    if (!admit(stamp)) {
      this.#timeLeft = 0;
      stamp.evict();
      return undefined;
    }
    this.#held.add(stamp);
    this.bytes += stamp.bytes;
    stamp.forget = () => {
      byPhase[phase] = undefined;
      if (this.#held.delete(stamp)) this.bytes -= stamp.bytes;
    };
    return (byPhase[phase] = stamp);
  }
}
