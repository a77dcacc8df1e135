import { applyInverse, applyMatrix, type Matrix } from '../../src/math/matrix.js';
import type { Point, Size } from '../../src/math/vectors.js';
import type { View } from '../../src/render/pass.js';
import type { IsoScene } from './iso-scene.js';

// The largest canvas that every browser gives. Safari on iOS sets the area.
const CANVAS_SIDE = 16_384;
const CANVAS_PIXELS = 2 ** 24;

/** Filtering helps when shrinking, and hides uneven pixels at small fractional zooms. */
export function smoothsAt(scale: number, smoothing: IsoScene['smoothing']): boolean {
  return smoothing === 'auto' ? scale < 2 && Math.abs(scale - 1) > 1e-9 : smoothing === 'on';
}

/** Sizes a scene's canvases, and converts between the screen and map pixels. */
export class Viewport {
  /** The view's size in the camera's pixels: CSS pixels, or the logical resolution. Zero without a box. */
  size: Size = { width: 0, height: 0 };
  /** CSS pixels for each of the camera's. */
  fit = 1;
  readonly #scene: IsoScene;
  readonly #canvases: HTMLCanvasElement[] = [];
  #ratio = 1;
  #view: View | null = null;
  #viewOf: object | null = null;

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  get view(): View {
    const { camera, smoothing } = this.#scene;
    if (this.#view && this.#viewOf === camera.view) return this.#view;
    const { x, y, zoom } = (this.#viewOf = camera.view);
    const pixelRatio = this.#ratio;
    const scale = zoom * pixelRatio;
    const width = Math.round(this.size.width * pixelRatio);
    const height = Math.round(this.size.height * pixelRatio);
    return (this.#view = {
      scale,
      offsetX: Math.round(width / 2 - x * scale),
      offsetY: Math.round(height / 2 - y * scale),
      width,
      height,
      pixelRatio,
      center: { x, y },
      smoothing: smoothsAt(scale, smoothing),
    });
  }

  /** Follows the scene's box and the screen's pixel ratio until `signal` aborts. */
  watch(signal: AbortSignal): void {
    const observer = new ResizeObserver(() => this.measure());
    observer.observe(this.#scene.chrome.box);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      // Browsers count a canvas's memory until it is collected, which can take long.
      for (const canvas of this.#canvases) canvas.width = canvas.height = 0;
      this.invalidate();
    });
    const watchRatio = (): void => {
      const onChange = (): void => {
        this.measure();
        watchRatio();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true, signal });
    };
    watchRatio();
  }

  measure(): void {
    const scene = this.#scene;
    // Unlike a client rectangle, this is not changed by an ancestor's transform.
    const style = getComputedStyle(scene.chrome.box);
    const boxWidth = parseFloat(style.width) || 0;
    const boxHeight = parseFloat(style.height) || 0;
    const fit = Math.min(boxWidth / (scene.width ?? 0), boxHeight / (scene.height ?? 0));
    const isLogical = Number.isFinite(fit) && fit > 0;
    const width = isLogical ? (scene.width ?? boxWidth / fit) : boxHeight && boxWidth;
    const height = isLogical ? (scene.height ?? boxHeight / fit) : boxWidth && boxHeight;
    const newFit = isLogical ? fit : 1;
    const largest = Math.min(CANVAS_SIDE / Math.max(width, height), Math.sqrt(CANVAS_PIXELS / (width * height)));
    const ratio = Math.min(devicePixelRatio * newFit, largest);

    const isResized = width !== this.size.width || height !== this.size.height;
    if (!isResized && ratio === this.#ratio && newFit === this.fit) return;
    this.size = { width, height };
    this.fit = newFit;
    this.#ratio = ratio;
    scene.chrome.frame.style.width = isLogical ? `${width * fit}px` : '';
    scene.chrome.frame.style.height = isLogical ? `${height * fit}px` : '';
    scene.chrome.frame.style.setProperty('--drawn-width', `${width * newFit}px`);
    scene.chrome.frame.style.setProperty('--drawn-height', `${height * newFit}px`);
    if (isResized) scene.framing.noteResize();
    this.invalidate();
  }

  invalidate(): void {
    this.#view = null;
    this.#scene.clock.request();
  }

  context(overlay: boolean): CanvasRenderingContext2D | null {
    const { width, height } = this.view;
    if (!width || !height) return null;
    const canvas = (this.#canvases[+overlay] ??= this.#addCanvas());
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    // One canvas pixel to one of the screen's, even where the box ends between two.
    const cssWidth = `${(width * this.fit) / this.#ratio}px`;
    const cssHeight = `${(height * this.fit) / this.#ratio}px`;
    if (canvas.dataset.size !== cssWidth + cssHeight) {
      canvas.dataset.size = cssWidth + cssHeight;
      canvas.style.width = cssWidth;
      canvas.style.height = cssHeight;
    }
    return canvas.getContext('2d');
  }

  /** A map pixel in CSS pixels from the overlay's corner: where to put HTML. */
  mapToOverlay({ x, y }: Point): Point {
    const { scale, offsetX, offsetY, pixelRatio } = this.view;
    const toCss = this.fit / pixelRatio;
    return { x: (x * scale + offsetX) * toCss, y: (y * scale + offsetY) * toCss };
  }

  mapToClient(pixel: Point): Point {
    const { x, y } = this.mapToOverlay(pixel);
    return applyMatrix(this.#viewToClient(), { x: x / this.fit, y: y / this.fit });
  }

  /** A client point in the camera's pixels from the view's corner. */
  clientToView(client: Point): Point {
    return applyInverse(this.#viewToClient(), client);
  }

  viewToMap({ x, y }: Point): Point {
    const { scale, offsetX, offsetY, pixelRatio } = this.view;
    return { x: (x * pixelRatio - offsetX) / scale, y: (y * pixelRatio - offsetY) / scale };
  }

  /** Three empty boxes at the frame's corners show how ancestors scale, turn and skew it. */
  #viewToClient(): Matrix {
    const probes = this.#scene.chrome.frame.querySelectorAll(':scope > i');
    const [origin, across, down] = [...probes].map((probe) => probe.getBoundingClientRect());
    const { width, height } = this.size;
    if (!width) return [1, 0, 0, 1, origin.x, origin.y];
    return [
      (across.x - origin.x) / width,
      (across.y - origin.y) / width,
      (down.x - origin.x) / height,
      (down.y - origin.y) / height,
      origin.x,
      origin.y,
    ];
  }

  #addCanvas(): HTMLCanvasElement {
    const canvas = document.createElement('canvas');
    canvas.addEventListener('contextrestored', () => this.#scene.stage.dropCaches());
    return this.#scene.chrome.surface.appendChild(canvas);
  }
}
