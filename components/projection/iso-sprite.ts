import type { Observable, Subscription } from 'rxjs';
import { COMPASS, type Compass } from '../../src/grid/orientation.js';
import type { Transform } from '../../src/math/transform.js';
import type { Point } from '../../src/math/vectors.js';
import { ImageBuffer } from '../../src/projection/image-buffer.js';
import { SpriteSheet } from '../../src/projection/sprite-sheet.js';
import { nearestFacing, SpriteLook } from '../../src/projection/sprite-look.js';
import type { Picture } from '../../src/render/bitmaps.js';
import { loadPicture } from '../../src/render/pictures.js';
import type { Signal } from '../../src/runtime/signal.js';
import { asBoolean, asKeyword, asList, asNumber, asNumbers, asText, type Kind } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { warn } from '../runtime/warn.js';
import { DrawnNode } from './drawn-node.js';
import { asSize } from './kinds.js';
import { checkImage, pictureOf, type SpriteImage } from './sprite-source.js';
import type { Turn, Visual } from './visual.js';

const MOST_FRAMES = 10_000;
const UNTURNED: Turn = { a: 1, b: 0, c: 0, d: 1 };
const MIRRORED: Turn = { ...UNTURNED, a: -1 };
const ONE_CELL = { x: 1, y: 1 };
const asCompass = asKeyword(COMPASS);

const asFacings: Kind<readonly Compass[]> = {
  expected: 'compass points, such as "se sw nw ne"',
  parse(input) {
    const points = asList.parse(input)?.map((word) => asCompass.parse(word));
    return points?.every((point) => point !== undefined) ? points : undefined;
  },
};

const asFrames: Kind<readonly number[]> = {
  expected: 'frame numbers and ranges, such as "0-3 5"',
  parse(input) {
    const frames: number[] = [];
    for (const word of asList.parse(input) ?? ['']) {
      const [, first, last = first] = /^(\d+)(?:[-–](\d+))?$/.exec(word) ?? [];
      const span = +last - +first;
      if (!(frames.length + Math.abs(span) < MOST_FRAMES)) return undefined;
      for (let i = 0; i <= Math.abs(span); i++) frames.push(+first + i * Math.sign(span));
    }
    return frames;
  },
};

const noLooks = (): SpriteLook[] => [];
/** The properties that change how frames are cut and placed. */
const CUTTING = new Set(['frameWidth', 'frameHeight', 'anchor', 'size', 'facings']);
const SHOWING = new Set(['frame', 'frames', 'facing', 'fps', 'playing', 'loop']);

/**
 * A picture that stands in the world, in depth order, and is picked by its opaque pixels.
 *
 * @fires iso-animation-finished - An animation with `loop="false"` has shown its last frame.
 */
export class IsoSprite extends DrawnNode {
  /** An image, or a sheet of equal frames. */
  @attribute(asText, '') declare src: string;
  /** The width of one frame in pixels. Without it, the image's. */
  @attribute(asNumber({ min: 1 }), null) declare frameWidth: number | null;
  /** The height of one frame in pixels. Without it, the image's. */
  @attribute(asNumber({ min: 1 }), null) declare frameHeight: number | null;
  /** The frame that shows while no animation plays, from 0. With `facings`, it counts within each facing's frames. */
  @attribute(asNumber({ min: 0, integer: true }), 0) declare frame: number;
  /** The frames of the animation, such as `1-7`. Without it, all. */
  @attribute(asFrames, []) declare frames: readonly number[];
  /** Frames a second. Above 0, the sprite is animated. */
  @attribute(asNumber({ min: 0 }), 0) declare fps: number;
  /** `false` stops the animation and shows `frame`. */
  @attribute(asBoolean, true) declare playing: boolean;
  /** `false` plays the animation once, and stays on its last frame. */
  @attribute(asBoolean, true) declare loop: boolean;
  /** The point of a frame that stands at the centre of the base, in shares of its width and height. */
  @attribute(asNumbers({ lengths: [2] }), [0.5, 1]) declare anchor: readonly number[];
  /** The box that it fills, for depth: cells along x and y, and height. Without it, a slim post as tall as the picture. */
  @attribute(asSize, null) declare size: readonly number[] | null;
  /** The directions on the screen that the sheet shows, in order, such as `se sw nw ne`. They share its frames equally. */
  @attribute(asFacings, []) declare facings: readonly Compass[];
  /** The direction on the screen to face. Without it, that of its x axis, which `rotation` turns. */
  @attribute(asCompass, null) declare facing: Compass | null;

  #image: SpriteImage | null = null;
  #picture: Picture | null = null;
  #sheet: SpriteSheet | undefined;
  #key = '';
  #extent: Point = ONE_CELL;
  // Attributes are slow to read for thousands of sprites a frame, so what follows from them is kept.
  #hasFacings = false;
  #framesPerFacing = 1;
  #shownFrame = 0;
  #elapsed = 0;
  #step = 0;
  #hasFinished = false;
  #finished: Signal | undefined;
  #download: AbortController | undefined;
  #watch: Subscription | undefined;

  /** Shows in place of `src`. A buffer's changes show by themselves; after changing a canvas, set this again. */
  get image(): SpriteImage | null {
    return this.#image;
  }

  set image(image: SpriteImage | null) {
    this.#image = checkImage(image);
    this.#load();
  }

  /** The frame that shows now. */
  get currentFrame(): number {
    return this.#shownFrame;
  }

  /** Fires when an animation that does not loop has shown its last frame. */
  get animationFinished$(): Observable<void> {
    return this.#finishedSignal.observable;
  }

  /** @internal */
  override get extent(): Readonly<Point> {
    return this.#extent;
  }

  get #finishedSignal(): Signal {
    return (this.#finished ??= this.createSignal('animationFinished'));
  }

  get #isAnimated(): boolean {
    return this.fps > 0 && this.playing;
  }

  /** Starts the animation from its first frame. */
  play(): void {
    this.playing = true;
    this.#restart();
  }

  /** @internal */
  arrange(visual: Visual, world: Transform): void {
    const sheet = this.#sheet;
    if (!sheet) return;
    const { basis } = visual.studio.space;
    const row = this.#hasFacings ? nearestFacing(this.facings, this.facing, basis, world) : 0;
    const index = (row * this.#framesPerFacing + (this.#shownFrame % this.#framesPerFacing)) % sheet.count;
    // A picture faces the viewer, so only a given size turns with it.
    const turn = this.size ? world : world.a * world.d < world.b * world.c ? MIRRORED : UNTURNED;
    const looks = visual.looks(this.#key, noLooks, turn);
    const look = (looks[index] ??= new SpriteLook(sheet.frame(index), this, basis, world));
    const x = this.#extent.x / 2;
    const y = this.#extent.y / 2;
    visual.add(look, world.a * x + world.c * y + world.x, world.b * x + world.d * y + world.y, world.z, look.box, true);
  }

  /** @internal */
  override async loadLook(signal: AbortSignal): Promise<void> {
    const image = this.#image;
    if (image instanceof HTMLImageElement) await image.decode();
    const url = !image && this.src && new URL(this.src, this.baseURI).href;
    const picture = url ? await loadPicture({ url }, signal) : image && pictureOf(image);
    if (!signal.aborted) this.#show(picture);
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    this.#load();
  }

  /** @internal */
  override onSceneExit(): void {
    super.onSceneExit();
    this.#watch?.unsubscribe();
    const download = this.#download;
    this.#download = undefined;
    // A sprite that is only being moved asks for its picture again before this.
    if (download) setTimeout(() => download.abort());
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    if (property === 'src') this.#load();
    else if (CUTTING.has(property)) this.#show(this.#picture);
    else if (property === 'frames' || property === 'playing') this.#restart();
    else if (SHOWING.has(property)) this.#refresh();
  }

  /** @internal */
  override onProcess(delta: number): void {
    const length = this.frames.length || this.#framesPerFacing;
    const due = Math.floor((this.#elapsed += delta * this.fps) + 1e-9);
    const step = this.loop ? due % length : Math.min(due, length - 1);
    if (step !== this.#step) this.#showStep(step);
    if (this.loop || due < length) return;
    this.#hasFinished = true;
    this.#refresh();
    this.#finishedSignal.emit();
  }

  #load(): void {
    if (!this.isInsideTree()) return this.#show(null);
    const image = this.#image;
    const former = this.#download;
    this.#watch?.unsubscribe();
    const download = (this.#download = new AbortController());
    // The share in a picture outlasts the load, so that the next sprite finds it decoded.
    this.runLoad(() => this.loadLook(download.signal));
    former?.abort();
    if (image instanceof ImageBuffer) this.#watch = image.changed$.subscribe(() => this.#show(pictureOf(image)));
  }

  #show(picture: Picture | null): void {
    const { size, anchor, facings } = this;
    this.#picture = picture;
    this.#sheet = picture ? SpriteSheet.of(picture, this.frameWidth, this.frameHeight) : undefined;
    this.#hasFacings = facings.length > 0;
    this.#framesPerFacing = Math.max(Math.floor((this.#sheet?.count ?? 1) / (facings.length || 1)), 1);
    this.#key = `sprite ${this.#sheet?.id} ${anchor} ${size} ${facings.length}`;
    this.#extent = size ? { x: size[0], y: size[1] } : ONE_CELL;
    this.#refresh();
  }

  #restart(): void {
    this.#elapsed = this.#step = 0;
    this.#hasFinished = false;
    this.#refresh();
  }

  #showStep(step: number): void {
    this.#step = step;
    this.#shownFrame = this.#isAnimated ? (this.frames[step] ?? step) : this.frame;
    this.invalidatePlacement();
  }

  #refresh(): void {
    this.#showStep(this.#step);
    this.setProcessInternal(this.#isAnimated && !!this.#sheet && !this.#hasFinished);
    if (!this.#sheet) return;
    const count = this.#framesPerFacing;
    if (this.frame >= count || this.frames.some((frame) => frame >= count)) {
      warn(this, `asks for a frame past its last, ${count - 1}. Check frame-width, frame-height and facings.`);
    }
  }
}

define('iso-sprite', IsoSprite);

declare global {
  interface HTMLElementTagNameMap {
    'iso-sprite': IsoSprite;
  }
  interface GlobalEventHandlersEventMap {
    'iso-animation-finished': CustomEvent<void>;
  }
}
