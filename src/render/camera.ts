import { IsoError } from '../errors.js';
import type { Rect } from '../math/rect.js';
import { clamp, lerp, type Point, type Size } from '../math/vectors.js';
import { Signal } from '../runtime/signal.js';

export interface CameraView extends Point {
  zoom: number;
}

/** What the camera needs of its scene. */
export interface CameraHost {
  readonly events: EventTarget | null;
  /** The view's size at zoom 1. Zero until the scene has a box. */
  viewSize(): Size;
  contentBounds(): Rect | null;
  /** The centre nearest to `view`'s from which the content is still in sight. */
  keepInSight(view: CameraView): Point;
  /** False when motion is unwanted or would not be seen. */
  mayAnimate(): boolean;
  requestFrame(): void;
}

interface Motion {
  /** The view after some more seconds, and whether it is the last. */
  advance(delta: number): [view: Partial<CameraView>, isOver: boolean];
  onEnd?(arrived: boolean): void;
}

const WIDEST_ZOOM = 2 ** -16;
const CLOSEST_ZOOM = 256;
const GLIDE_SECONDS = 0.28;

function checked(view: Partial<CameraView>): Partial<CameraView> {
  for (const key of ['x', 'y', 'zoom'] as const) {
    const value = view[key];
    if (value === undefined || (Number.isFinite(value) && (key !== 'zoom' || value > 0))) continue;
    throw new IsoError('bad-camera', `The camera's ${key} cannot be ${value}. Use a finite number; zoom is above 0.`);
  }
  return view;
}

/** Which map pixel is at the centre of the view, and how large. */
export class Camera {
  /** @internal True until someone moves the camera: while so, the scene keeps it fitted. */
  isUntouched = true;
  readonly #host: CameraHost;
  readonly #change: Signal<CameraView>;
  #view: CameraView = { x: 0, y: 0, zoom: 1 };
  #motion: Motion | null = null;
  #clamp = true;
  #minZoom: number | null = null;
  #maxZoom: number | null = null;

  /** @internal */
  constructor(host: CameraHost) {
    this.#host = host;
    this.#change = new Signal(host.events, 'cameraChange', { initial: this.#view });
  }

  /** The view, now and whenever it changes. Its event is `iso-camera-change`. */
  get change$(): Signal<CameraView>['observable'] {
    return this.#change.observable;
  }

  /** @internal A new object after each change. */
  get view(): Readonly<CameraView> {
    return this.#view;
  }

  get x(): number {
    return this.#view.x;
  }

  set x(x: number) {
    this.set({ x });
  }

  get y(): number {
    return this.#view.y;
  }

  set y(y: number) {
    this.set({ y });
  }

  /** CSS pixels per map pixel. */
  get zoom(): number {
    return this.#view.zoom;
  }

  set zoom(zoom: number) {
    this.set({ zoom });
  }

  /** Keeps the content from leaving the view. */
  get clamp(): boolean {
    return this.#clamp;
  }

  set clamp(value: boolean) {
    this.#clamp = value;
    this.reapplyLimits();
  }

  /** Unset, gestures stop at half the fitted zoom, and scripts go as far as they like. */
  get minZoom(): number | null {
    return this.#minZoom;
  }

  set minZoom(zoom: number | null) {
    this.#minZoom = checked({ zoom: zoom ?? undefined }).zoom ?? null;
    this.reapplyLimits();
  }

  /** Unset, gestures stop at 8, or at twice the fitted zoom if that is more. */
  get maxZoom(): number | null {
    return this.#maxZoom;
  }

  set maxZoom(zoom: number | null) {
    this.#maxZoom = checked({ zoom: zoom ?? undefined }).zoom ?? null;
    this.reapplyLimits();
  }

  /** @internal */
  get isMoving(): boolean {
    return !!this.#motion;
  }

  /** Jumps to a view. What is left out stays. */
  set(view: Partial<CameraView>): void {
    checked(view);
    this.stop();
    this.isUntouched = false;
    this.#apply(view);
  }

  /** @internal The scene's own moves, which do not count as anyone's choice. */
  setUntouched(view: Partial<CameraView>): void {
    this.#apply(view);
  }

  /** Moves the view right and down by CSS pixels. */
  panBy(dx: number, dy: number): void {
    this.set({ x: this.x + dx / this.zoom, y: this.y + dy / this.zoom });
  }

  /** Zooms as a gesture would, keeping the map pixel `about` where it is on screen. */
  zoomBy(factor: number, about: Point = this.#view): void {
    this.set(this.zoomedView(factor, about));
  }

  /** @internal */
  zoomedView(factor: number, about: Point = this.#view): CameraView {
    const fitted = this.fittedView()?.zoom ?? 1;
    const least = this.#minZoom ?? Math.min(fitted / 2, 1, this.zoom);
    const most = this.#maxZoom ?? Math.max(fitted * 2, 8, this.zoom);
    const zoom = clamp(this.zoom * factor, least, most);
    return { x: lerp(about.x, this.x, this.zoom / zoom), y: lerp(about.y, this.y, this.zoom / zoom), zoom };
  }

  /** Shows a rectangle of map pixels whole. Without one it shows all content, and stays fitted as the scene resizes. */
  fit(bounds?: Rect): void {
    this.set(this.fittedView(bounds) ?? {});
    this.isUntouched = !bounds;
  }

  /** @internal */
  fittedView(bounds = this.#host.contentBounds()): CameraView | null {
    const { width, height } = this.#host.viewSize();
    if (!bounds || !width || !height) return null;
    const zoom = Math.min(width / bounds.width, height / bounds.height, CLOSEST_ZOOM);
    return { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2, zoom };
  }

  /** Moves smoothly, over `duration` seconds. Resolves to false if another move cut in. */
  flyTo(target: Partial<CameraView>, { duration = 0.6 }: { duration?: number } = {}): Promise<boolean> {
    const from = this.#view;
    const to = this.#limited(checked(target));
    const animates = duration > 0 && this.#host.mayAnimate();
    this.set(animates ? {} : to);
    if (!animates) return Promise.resolve(true);
    let elapsed = 0;
    const advance: Motion['advance'] = (delta) => {
      elapsed += delta;
      if (elapsed >= duration) return [to, true];
      const share = (1 - Math.cos((Math.PI * elapsed) / duration)) / 2;
      // The view's width changes evenly with its centre, so the point that it zooms about stands still.
      const zoom = 1 / lerp(1 / from.zoom, 1 / to.zoom, share);
      return [{ x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share), zoom }, false];
    };
    return new Promise((onEnd) => this.#start({ advance, onEnd }));
  }

  /** @internal Glides on at CSS pixels a second, slowing down. */
  fling(speedX: number, speedY: number): void {
    if (!this.#host.mayAnimate()) return;
    let remaining = GLIDE_SECONDS;
    this.#start({
      advance: (delta) => {
        const travel = remaining * (1 - Math.exp(-delta / GLIDE_SECONDS));
        remaining -= travel;
        const view = { x: this.x + (speedX * travel) / this.zoom, y: this.y + (speedY * travel) / this.zoom };
        return [view, Math.hypot(speedX, speedY) * remaining < 2];
      },
    });
  }

  /** Ends a flight or a glide where it is. */
  stop(): void {
    this.#motion?.onEnd?.(false);
    this.#motion = null;
  }

  /** @internal */
  advance(delta: number): void {
    const motion = this.#motion;
    if (!motion) return;
    const [view, isOver] = motion.advance(delta);
    if (isOver) {
      this.#motion = null;
      motion.onEnd?.(true);
    }
    this.#apply(view);
  }

  /** @internal */
  reapplyLimits(): void {
    this.#apply({});
  }

  #start(motion: Motion): void {
    this.stop();
    this.#motion = motion;
    this.#host.requestFrame();
  }

  #limited({ x = this.x, y = this.y, zoom = this.zoom }: Partial<CameraView>): CameraView {
    const view = { x, y, zoom: clamp(zoom, this.#minZoom ?? WIDEST_ZOOM, this.#maxZoom ?? CLOSEST_ZOOM) };
    const center = this.#clamp ? this.#host.keepInSight(view) : view;
    return { x: center.x, y: center.y, zoom: view.zoom };
  }

  #apply(changes: Partial<CameraView>): void {
    const view = this.#limited(changes);
    if (view.x === this.x && view.y === this.y && view.zoom === this.zoom) return;
    this.#view = Object.freeze(view);
    this.#host.requestFrame();
    this.#change.emit(view);
  }
}
