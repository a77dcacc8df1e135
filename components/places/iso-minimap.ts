import { css, html } from 'lit';
import type { Rect } from '../../src/math/rect.js';
import { clamp } from '../../src/math/vectors.js';
import type { View } from '../../src/render/pass.js';
import { define } from '../runtime/define.js';
import { IsoWidget, widgetStyles } from '../runtime/widget.js';
import '../scene/iso-scene.js';

/** The picture follows the scene's at most this often, and waits up to so many turns for a moving view to rest. */
const REFRESH_MS = 1000;
const MOST_WAITS = 5;
/** Its height stays within these shares of its width, whatever the map's shape. */
const FLATTEST = 0.4;
const TALLEST = 1.2;

const styles = css`
  :host {
    position: relative;
    width: 200px;
    max-width: 100%;
    overflow: hidden;
    border: 2px solid var(--iso-panel-background, #fff);
    border-radius: 10px;
    background: var(--iso-panel-background, #fff);
    box-shadow:
      0 0 0 1px #0002,
      0 2px 8px #0003;
  }
  :host([data-overlay]) {
    bottom: 10px;
    inset-inline-end: 10px;
    width: clamp(72px, 20%, 200px);
  }
  canvas {
    display: block;
    width: 100%;
    cursor: pointer;
    touch-action: none;
  }
  .view {
    position: absolute;
    min-width: 6px;
    min-height: 6px;
    border: 2px solid var(--iso-accent, #1a66d2);
    border-radius: 4px;
    box-shadow:
      0 0 0 1px #fff,
      0 0 0 100vmax #0003;
    pointer-events: none;
    forced-color-adjust: none;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;

/**
 * A small picture of the whole scene that shows where the view is. A click or a drag on it moves the view.
 *
 * @csspart view - The frame around what the scene shows.
 */
export class IsoMinimap extends IsoWidget {
  static override styles = [widgetStyles, styles];

  readonly #canvas = document.createElement('canvas');
  readonly #frame = document.createElement('div');
  /** It has no height, so drawing, which sets the canvas's, does not resize it in turn. */
  readonly #widthProbe = document.createElement('div');
  #width = 0;
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => {
    this.#width = contentRect.width;
    this.scene?.stage.requestFrame();
  });
  /** The map pixels that the picture shows. */
  #area: Rect | undefined;
  /** The width and pixel ratio that it was drawn for, and the scene's count of frames by then. */
  #drawnFor = '';
  #drawnAt = 0;
  #timer = 0;

  constructor() {
    super();
    this.#canvas.role = 'img';
    this.#frame.className = 'view';
    this.#frame.part.add('view');
    this.#canvas.addEventListener('pointerdown', (event) => {
      if (event.button) return;
      if (event.isTrusted) this.#canvas.setPointerCapture(event.pointerId);
      this.#steer(event);
    });
    this.#canvas.addEventListener('pointermove', (event) => {
      if (this.#canvas.hasPointerCapture(event.pointerId)) this.#steer(event);
    });
  }

  /** @internal */
  override onSceneEnter(): void {
    this.scene!.stage.drawn$.pipe(this.untilExit()).subscribe(() => this.#onFrame());
    this.scene!.stage.requestFrame();
    this.#resizes.observe(this.#widthProbe);
  }

  /** @internal */
  override onSceneExit(): void {
    this.#resizes.disconnect();
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#drawnFor = '';
    this.#area = undefined;
    this.#canvas.getContext('2d')?.reset();
  }

  protected override render(): unknown {
    this.#canvas.ariaLabel = this.formatMessage('minimap', 'Overview of the map');
    return html`${this.#widthProbe}${this.#canvas}${this.#frame}`;
  }

  #onFrame(): void {
    const { framing, tree, stage } = this.scene!;
    const content = framing.contentBounds;
    if (!this.#drawnFor) this.#width = this.#widthProbe.clientWidth;
    if (!content || !this.#width || tree.loads.isBusy) return;
    const wanted = [this.#width, devicePixelRatio].join();
    if (wanted !== this.#drawnFor) {
      this.#drawnFor = wanted;
      this.#draw();
    } else if (stage.frames !== this.#drawnAt && !this.#timer) this.#drawSoon(MOST_WAITS);
    this.#placeFrame();
  }

  #drawSoon(waits: number): void {
    const { camera, clock } = this.scene!;
    const { view } = camera;
    this.#timer = setTimeout(() => {
      if (waits && view !== camera.view) return this.#drawSoon(waits - 1);
      this.#draw();
      // Drawing elsewhere costs the scene a frame of its own, which is no news.
      clock.drawCompletely();
      this.#drawnAt = this.scene!.stage.frames;
      this.#timer = 0;
    }, REFRESH_MS);
  }

  #draw(): void {
    const scene = this.scene!;
    const content = scene.framing.contentBounds;
    const context = this.#canvas.getContext('2d');
    if (!content?.width || !content.height || !context) return;
    const width = Math.ceil(this.#width * devicePixelRatio);
    const height = Math.ceil(width * clamp(content.height / content.width, FLATTEST, TALLEST));
    const scale = Math.min(width / content.width, height / content.height);
    const center = { x: content.x + content.width / 2, y: content.y + content.height / 2 };
    const offsetX = Math.round(width / 2 - center.x * scale);
    const offsetY = Math.round(height / 2 - center.y * scale);
    const view: View = {
      scale,
      offsetX,
      offsetY,
      width,
      height,
      center,
      pixelRatio: devicePixelRatio,
      smoothing: true,
    };
    Object.assign(this.#canvas, { width, height });
    this.#canvas.style.backgroundColor = getComputedStyle(scene).backgroundColor;
    this.#area = { x: -offsetX / scale, y: -offsetY / scale, width: width / scale, height: height / scale };
    scene.stage.drawTo(context, view, scene.tree.loop.time);
  }

  #placeFrame(): void {
    const area = this.#area;
    if (!area) return;
    const { viewport } = this.scene!;
    const start = viewport.viewToMap({ x: 0, y: 0 });
    const end = viewport.viewToMap({ x: viewport.size.width, y: viewport.size.height });
    const shares = [
      (start.y - area.y) / area.height,
      1 - (end.x - area.x) / area.width,
      1 - (end.y - area.y) / area.height,
      (start.x - area.x) / area.width,
    ];
    this.#frame.style.inset = shares.map((share) => `${clamp(share, 0, 0.97) * 100}%`).join(' ');
  }

  /** Offsets are the canvas's own, so an ancestor's transform does not matter. */
  #steer({ offsetX, offsetY }: PointerEvent): void {
    const area = this.#area;
    if (!area) return;
    const { clientWidth, clientHeight } = this.#canvas;
    this.scene!.camera.set({
      x: area.x + clamp(offsetX / clientWidth, 0, 1) * area.width,
      y: area.y + clamp(offsetY / clientHeight, 0, 1) * area.height,
    });
  }
}

define('iso-minimap', IsoMinimap);

declare global {
  interface HTMLElementTagNameMap {
    'iso-minimap': IsoMinimap;
  }
}
