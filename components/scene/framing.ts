import { growRect, type Rect } from '../../src/math/rect.js';
import { clamp, type Point } from '../../src/math/vectors.js';
import type { CameraView } from '../../src/render/camera.js';
import { keepInSight } from '../../src/render/keep-in-sight.js';
import { PassOrder } from '../../src/render/pass.js';
import type { IsoScene } from './iso-scene.js';

/** Shapes without a map would touch the view's edge. */
const LOOSE_MARGIN = 0.04;
/** The share of the view that counts as well inside it. */
const INNER_VIEW = 0.85;

/** What an `<iso-camera>` asks of the view. */
export interface Director {
  firstView(): Partial<CameraView>;
  /** The map pixel to keep at the centre. */
  followed(): Point | null;
}

/** Points the camera while nobody else does, and keeps the content in its sight. */
export class Framing {
  director: Director | null = null;
  readonly #scene: IsoScene;
  #bounds: Rect | null | undefined;
  /** Until the first complete picture, content that arrives is fitted. Later it would make the view jump. */
  #isOpening = true;
  #needsFit = true;
  #followed: Point | null = null;
  #basis: object | undefined;

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  get isOpening(): boolean {
    return this.#isOpening;
  }

  get contentBounds(): Rect | null {
    if (this.#bounds !== undefined) return this.#bounds;
    const { stage, space } = this.#scene;
    const bounds = stage.bounds();
    const hasGround = space.map || stage.passes.some(({ order }) => order < PassOrder.decals);
    return (this.#bounds =
      bounds && growRect(bounds, hasGround ? 0 : Math.max(bounds.width, bounds.height) * LOOSE_MARGIN));
  }

  noteContentChange(): void {
    this.#bounds = undefined;
    this.#needsFit ||= this.#isOpening;
  }

  noteResize(): void {
    this.#needsFit ||= this.#isOpening || !Object.keys(this.director?.firstView() ?? {}).length;
  }

  noteSpaceChange(): void {
    const { basis } = this.#scene.space;
    // A change of heights keeps the basis, and the view.
    if (basis === this.#basis) this.noteContentChange();
    else this.reopen();
    this.#basis = basis;
  }

  /** A new map, projection or director makes a new first view. */
  reopen(): void {
    this.#isOpening = this.#needsFit = true;
    this.#bounds = undefined;
    this.#followed = null;
    this.#scene.stage.requestFrame();
  }

  /** After a complete picture, or the visitor's first touch. */
  endOpening(): void {
    this.#isOpening = false;
  }

  /** The view that the scene opened with. */
  firstView(): Partial<CameraView> {
    return { ...this.#scene.camera.fittedView(), ...this.director?.firstView(), ...this.director?.followed() };
  }

  /** Pans just enough to bring a map pixel well inside the view. */
  reveal({ x, y }: Point): void {
    const { camera, viewport } = this.#scene;
    const reachX = (viewport.size.width * INNER_VIEW) / 2 / camera.zoom;
    const reachY = (viewport.size.height * INNER_VIEW) / 2 / camera.zoom;
    const center = { x: clamp(camera.x, x - reachX, x + reachX), y: clamp(camera.y, y - reachY, y + reachY) };
    if (center.x !== camera.x || center.y !== camera.y) camera.set(center);
  }

  keepInSight(view: CameraView): Point {
    const { space, viewport, tree } = this.#scene;
    // What has loaded so far says nothing about where the rest will be.
    const content = this.#isOpening && tree.loads.isBusy ? null : this.contentBounds;
    const { width, height } = viewport.size;
    return content ? keepInSight(space, content, view, { width: width / view.zoom, height: height / view.zoom }) : view;
  }

  /** Before each frame or pick. */
  update(): void {
    const { camera, stage, tree, viewport } = this.#scene;
    if (this.#needsFit && viewport.size.width) {
      stage.prepare(tree.loop.time);
      this.#needsFit = false;
      if (camera.isUntouched) camera.setUntouched(this.firstView());
      else camera.reapplyLimits();
    }
    const followed = this.director?.followed();
    // While it stands still, the visitor may look around.
    if (!followed || (followed.x === this.#followed?.x && followed.y === this.#followed.y)) return;
    this.#followed = followed;
    camera.setUntouched(followed);
  }
}
