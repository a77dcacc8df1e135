import { distanceToOutline, polygonContains, signedArea } from '../../src/math/polygon.js';
import { boundsOf, growRect, rectContains, rectsOverlap, type Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import type { Region } from '../../src/places/layer-places.js';
import { PassOrder, useMapPixels, type Frame, type Pass } from '../../src/render/pass.js';
import type { IsoInputEvent } from '../runtime/input-event.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { IsoMarker } from './iso-marker.js';
import { pinboardOf } from './pinboard.js';

/** How near to a line the pointer must come, in CSS pixels. */
const LINE_REACH = 8;

interface Outline {
  marker: IsoMarker;
  /** In map pixels. */
  points: Point[];
  bounds: Rect;
  isClosed: boolean;
}

/** Draws the ground that markers stand for, and lets the pointer use it as it does their pins. */
export class Regions implements Pass {
  readonly order = PassOrder.decals;
  readonly overlay = true;
  readonly #scene: IsoScene;
  readonly #regions: Map<IsoMarker, Region>;
  /** Smallest first, so that a room wins over its building. */
  #outlines: Outline[] | undefined;
  #hovered: IsoMarker | undefined;

  constructor(scene: IsoScene, regions: Map<IsoMarker, Region>) {
    this.#scene = scene;
    this.#regions = regions;
  }

  /** Returns the function that takes it off the scene. */
  install(): () => void {
    const { stage, space } = this.#scene;
    const subscription = pinboardOf(this.#scene).laidOut.observable.subscribe(() => stage.invalidateOverlay());
    subscription.add(space.changed$.subscribe(() => (this.#outlines = undefined)));
    subscription.add(stage.add(this));
    subscription.add(() => this.hover(undefined));
    return () => subscription.unsubscribe();
  }

  onInput(event: IsoInputEvent): void {
    if (event.type === 'pointerleave') this.hover(undefined);
    else if (event.type === 'pointermove') this.hover(this.#markerAt(event.pixel!));
    else if (event.type === 'click') this.#markerAt(event.pixel!)?.click();
  }

  hover(marker: IsoMarker | undefined): void {
    if (marker === this.#hovered) return;
    this.#hovered?.button?.classList.remove('lit');
    marker?.button?.classList.add('lit');
    this.#hovered = marker;
    this.#scene.chrome.surface.style.cursor = marker ? 'pointer' : '';
    this.#scene.stage.invalidateOverlay();
  }

  draw(frame: Frame): void {
    const { context, area, scale, pixelRatio } = frame;
    useMapPixels(frame);
    context.lineJoin = context.lineCap = 'round';
    for (const { marker, points, bounds, isClosed } of this.#shown()) {
      if (!rectsOverlap(growRect(bounds, LINE_REACH / scale), area)) continue;
      const isLit = marker === this.#hovered || marker.isInUse;
      context.beginPath();
      for (const { x, y } of points) context.lineTo(x, y);
      context.fillStyle = context.strokeStyle = marker.tint;
      if (isClosed) {
        context.closePath();
        context.globalAlpha = isLit ? 0.35 : 0.1;
        context.fill('evenodd');
      }
      context.globalAlpha = isLit ? 1 : 0.6;
      context.lineWidth = (((isLit ? 3 : 1.5) + (isClosed ? 0 : 2)) * pixelRatio) / scale;
      context.stroke();
    }
  }

  #shown(): Outline[] {
    const { space } = this.#scene;
    this.#outlines ??= [...this.#regions]
      .map(([marker, { points: world, isClosed }]) => {
        const points = world.map(({ x, y }) => space.project(x, y, marker.placement.ground));
        return {
          marker,
          points,
          isClosed,
          bounds: boundsOf(points),
          size: isClosed ? Math.abs(signedArea(points)) : 0,
        };
      })
      .sort((a, b) => a.size - b.size);
    return this.#outlines.filter(({ marker }) => marker.board?.passes(marker));
  }

  #markerAt(pixel: Point): IsoMarker | undefined {
    const reach = LINE_REACH / this.#scene.camera.zoom;
    return this.#shown().find(({ points, bounds, isClosed }) => {
      if (!rectContains(growRect(bounds, reach), pixel)) return false;
      return isClosed ? polygonContains(points, pixel) : distanceToOutline(points, pixel, false) <= reach;
    })?.marker;
  }
}
