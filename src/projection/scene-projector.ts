import type { Color } from '../math/color.js';
import type { Point, Point3 } from '../math/vectors.js';
import type { Mark } from './figure.js';
import type { PointLike, Shape } from './shape.js';

export interface ItemOptions {
  /** Carried by each of the item's commands. By default `item-0`, `item-1` and so on. */
  id?: string;
  ownerNodeId?: string;
  /** Outlines the faces. */
  stroke?: Color;
  /** In pixels: the width of the outlines, or of a line. 1 by default. */
  strokeWidth?: number;
}

/** One face or line to paint, in pixels. */
export interface RenderCommand extends Mark {
  id: string;
  ownerNodeId?: string;
}

/** Plain data, which survives `JSON.stringify` and `postMessage`. */
export interface PreparedScene {
  width: number;
  height: number;
  /** Back to front. */
  commands: RenderCommand[];
}

export interface ProjectOptions {
  /** `false` keeps what lies outside the picture. Faces that are turned away are always left out. */
  cull?: boolean;
  /** `false` keeps the order of `add`. */
  sort?: boolean;
}

export interface FindOptions {
  /** Which end of the painting order is searched first. `'front-to-back'` by default. */
  order?: 'front-to-back' | 'back-to-front';
  /** When nothing is at the point, the nearest command within so many pixels is found. */
  touchRadius?: number;
}

/** What turns shapes into commands, and points into pixels and back. */
export interface SceneProjector {
  /** Rises whenever points land on other pixels than before. */
  readonly projectionVersion: number;
  worldToScreen(point: Point3, width: number, height: number): Point;
  /** The point at height `z` that lands on a pixel. */
  screenToWorld(pixel: Point, width: number, height: number, z?: number): Point3;
  /** Adds a shape, or a path: the points of one flat polygon. */
  add(shape: Shape | readonly PointLike[], color: Color, options?: ItemOptions): void;
  clear(): void;
  projectScene(width: number, height: number, options?: ProjectOptions, lightDirection?: PointLike): PreparedScene;
  findItemAt(prepared: PreparedScene, x: number, y: number, options?: FindOptions): RenderCommand | null;
}
