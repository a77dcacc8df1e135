import type { Rect } from '../math/rect.js';
import type { Point } from '../math/vectors.js';

/** How map pixels land on a canvas: `device = map × scale + offset`. */
export interface View {
  /** Device pixels per map pixel. */
  readonly scale: number;
  /** Whole device pixels, so that cached bitmaps copy without resampling. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** The canvas size in device pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels per CSS pixel. The camera's zoom is `scale / pixelRatio`. */
  readonly pixelRatio: number;
  /** The map pixel at the centre, for parallax. */
  readonly center: Point;
  /** Whether scaled images are filtered. */
  readonly smoothing: boolean;
}

/** One repaint. The context comes with the identity transform, clipped to `area`, and is restored after each pass. */
export interface Frame extends View {
  readonly context: CanvasRenderingContext2D;
  /** The map pixels to repaint: the whole view, or the part of it that was invalidated. */
  readonly area: Rect;
  /** Scene time in seconds. It stands still while the scene is paused. */
  readonly time: number;
  /** The `performance.now()` after which baking should wait for the next frame. `Infinity` asks for a final picture. */
  readonly deadline: number;
  /** Set by `force-rebuild`: draw without caches. */
  readonly rebuild: boolean;
  /** Says that something stood in for the final picture, which asks for another frame. */
  markIncomplete(): void;
}

export interface Hit {
  /** The node that was hit. */
  owner: object;
  /** What was hit within it, such as a Tiled object. */
  part?: unknown;
}

/** Where passes draw among each other. Ties keep the order in which they were added. */
export const PassOrder = { ground: 0, decals: 100, depth: 200, above: 300 } as const;

/** Something that draws on a scene: a map's layers, the depth-sorted things, the cell cursor. */
export interface Pass {
  readonly order: number;
  /** Draws on a second canvas above the world, so that its changes never repaint the map. */
  readonly overlay?: boolean;
  /** Runs once before each frame is drawn: the place to apply batched changes and invalidate what they touched. */
  prepare?(view: View, time: number): void;
  draw(frame: Frame): void;
  /** Whether `draw` will fill the frame's area with opaque pixels, which spares clearing it. */
  covers?(frame: Frame): boolean;
  /** The scene time at which the picture next changes by itself. It is asked after each frame. */
  nextChange?(view: View, time: number): number;
  /** The content in map pixels, for fitting and clamping the camera. */
  bounds?(): Rect | null;
  /** The frontmost thing at a map pixel, or within `radius` map pixels of it. */
  pick?(pixel: Point, radius: number, view: View): Hit | null;
  /** Drops cached pictures, for `frame-version` and a lost canvas. */
  dropCaches?(): void;
  /** The bitmap memory that this pass holds. */
  readonly cacheBytes?: number;
}

/** Lets a pass draw in map pixels. */
export function useMapPixels({ context, scale, offsetX, offsetY }: Frame): void {
  context.setTransform(scale, 0, 0, scale, offsetX, offsetY);
}
