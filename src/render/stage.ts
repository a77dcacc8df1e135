import { unionRects, type Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';
import { Signal } from '../runtime/signal.js';
import { DirtyRegion } from './dirty-region.js';
import type { Frame, Hit, Pass, View } from './pass.js';

/** What the stage needs of its scene. */
export interface StageHost {
  /** The view for the camera as it is now. The same object until something changes. */
  view(): View;
  /** A canvas's context, sized to the view. The overlay's is asked for only once something draws there. */
  context(overlay: boolean): CanvasRenderingContext2D | null;
  requestFrame(): void;
  contentChanged(): void;
  reportError(error: unknown, pass: Pass): void;
}

/** Runs a scene's passes over the parts of its canvas that changed. */
export class Stage {
  /** Frames drawn on the world canvas. */
  frames = 0;
  /** Draws every frame whole and without caches. */
  forceRebuild = false;
  /** Draws every frame whole, for hooks that expect one call a frame. */
  wholeFrames = false;
  readonly #drawn = new Signal<View>();
  /** After each frame, whether or not a canvas changed: the time to place HTML. */
  readonly drawn$ = this.#drawn.observable;
  readonly #host: StageHost;
  readonly #dirty = new DirtyRegion();
  #passes: Pass[] = [];
  #drawnView: View | null = null;
  #allDirty = true;
  #overlayDirty = false;
  #overlayUsed = false;
  #requested = false;

  constructor(host: StageHost) {
    this.#host = host;
  }

  get view(): View {
    return this.#host.view();
  }

  /** Back to front. */
  get passes(): readonly Pass[] {
    return this.#passes;
  }

  /** Whether the picture is out of date or has stand-ins. */
  get needsFrame(): boolean {
    return this.#requested || this.#drawnView !== this.view;
  }

  get cacheBytes(): number {
    return this.#passes.reduce((sum, pass) => sum + (pass.cacheBytes ?? 0), 0);
  }

  /** Returns the function that removes the pass. */
  add(pass: Pass): () => void {
    const changed = (): void => {
      if (pass.overlay) this.invalidateOverlay();
      else this.invalidate();
      if (pass.bounds) this.contentChanged();
    };
    this.#passes = [...this.#passes, pass].sort((a, b) => a.order - b.order);
    changed();
    return () => {
      this.#passes = this.#passes.filter((other) => other !== pass);
      changed();
    };
  }

  /** Marks map pixels for repainting, or without a rectangle, the whole view. */
  invalidate(rect?: Rect): void {
    const view = this.#drawnView;
    if (!rect || !view) this.#allDirty = true;
    else if (!this.#allDirty) {
      // One pixel more on each side, for antialiasing.
      const left = Math.max(Math.floor(rect.x * view.scale + view.offsetX) - 1, 0);
      const top = Math.max(Math.floor(rect.y * view.scale + view.offsetY) - 1, 0);
      const right = Math.min(Math.ceil((rect.x + rect.width) * view.scale + view.offsetX) + 1, view.width);
      const bottom = Math.min(Math.ceil((rect.y + rect.height) * view.scale + view.offsetY) + 1, view.height);
      if (left < right && top < bottom) this.#dirty.add(left, top, right - left, bottom - top);
    }
    this.requestFrame();
  }

  invalidateOverlay(): void {
    this.#overlayDirty = true;
    this.requestFrame();
  }

  /** Asks for a frame, which runs `prepare` on every pass and draws whatever is invalid by then. */
  requestFrame(): void {
    if (this.#requested) return;
    this.#requested = true;
    this.#host.requestFrame();
  }

  /** Says that some pass's `bounds()` changed. */
  contentChanged(): void {
    this.#host.contentChanged();
    this.requestFrame();
  }

  dropCaches(): void {
    for (const pass of this.#passes) pass.dropCaches?.();
    this.invalidate();
    this.invalidateOverlay();
  }

  /** Everything on the stage, in map pixels. */
  bounds(): Rect | null {
    return this.#passes.reduce<Rect | null>((all, pass) => unionRects(all, pass.bounds?.() ?? null), null);
  }

  pick(pixel: Point, radius = 0): Hit | null {
    // What is right under the pointer wins over what is merely near it.
    for (const reach of radius ? [0, radius] : [0]) {
      for (let i = this.#passes.length - 1; i >= 0; i--) {
        const hit = this.#passes[i].pick?.(pixel, reach, this.view);
        if (hit) return hit;
      }
    }
    return null;
  }

  /** The scene time at which the picture next changes by itself. */
  nextChange(time: number): number {
    return Math.min(...this.#passes.map((pass) => pass.nextChange?.(this.view, time) ?? Infinity));
  }

  /** Lets the passes apply their batched changes. */
  prepare(time: number, view = this.view): void {
    for (const pass of this.#passes) this.#guard(pass, () => pass.prepare?.(view, time));
  }

  /** Brings the canvases up to date. */
  draw(time: number, deadline: number): void {
    const { view } = this;
    this.#requested = true;
    if (view !== this.#drawnView) this.#allDirty = this.#overlayDirty = true;
    this.#drawnView = view;
    this.prepare(time);

    const everything = { x: 0, y: 0, width: view.width, height: view.height };
    const isWhole = this.#allDirty || (!this.#dirty.isEmpty && (this.forceRebuild || this.wholeFrames));
    const parts = this.#dirty.take();
    const hasOverlay = this.#passes.some((pass) => pass.overlay);
    const drawsOverlay = this.#overlayDirty && (hasOverlay || this.#overlayUsed);
    this.#requested = this.#allDirty = this.#overlayDirty = false;

    const world = this.#host.context(false);
    if (world && (isWhole || parts.length)) {
      for (const rect of isWhole ? [everything] : parts) this.#paint(world, view, rect, false, time, deadline);
      this.frames++;
    }
    const overlay = drawsOverlay && this.#host.context(true);
    if (overlay) {
      this.#paint(overlay, view, everything, true, time, deadline);
      this.#overlayUsed = hasOverlay;
    }
    this.#drawn.emit(view);
  }

  /** Draws the finished world for any view on any canvas. */
  drawTo(context: CanvasRenderingContext2D, view: View, time: number): void {
    this.prepare(time, view);
    this.#paint(context, view, { x: 0, y: 0, width: view.width, height: view.height }, false, time, Infinity);
    this.invalidate();
  }

  #paint(
    context: CanvasRenderingContext2D,
    view: View,
    rect: Rect,
    overlay: boolean,
    time: number,
    deadline: number,
  ): void {
    const { scale, offsetX, offsetY } = view;
    const { x, y, width, height } = rect;
    const area = { x: (x - offsetX) / scale, y: (y - offsetY) / scale, width: width / scale, height: height / scale };
    const markIncomplete = (): void => (overlay ? this.invalidateOverlay() : this.invalidate(area));
    const frame: Frame = { ...view, context, area, time, deadline, rebuild: this.forceRebuild, markIncomplete };
    const passes = this.#passes.filter((pass) => !pass.overlay === !overlay);

    context.save();
    if (width < view.width || height < view.height) {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
    }
    if (!passes.some((pass) => pass.covers?.(frame))) context.clearRect(x, y, width, height);
    context.imageSmoothingEnabled = view.smoothing;
    for (const pass of passes) {
      context.save();
      this.#guard(pass, () => pass.draw(frame));
      context.restore();
    }
    context.restore();
  }

  #guard(pass: Pass, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#host.reportError(error, pass);
    }
  }
}
