import type { Point } from '../../src/math/vectors.js';
import type { CameraView } from '../../src/render/camera.js';
import { asBoolean, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { findById, links } from '../runtime/flat-tree.js';
import { IsoNode } from '../runtime/iso-node.js';
import type { Director } from './framing.js';
import './iso-scene.js';

/** Sets a scene's first view and its zoom limits. `x` and `y` name the cell to start on. */
export class IsoCamera extends IsoNode {
  /** The first zoom. Without one, the content is fitted. */
  @attribute(asNumber({ above: 0 }), null) declare zoom: number | null;
  /** The widest zoom. */
  @attribute(asNumber({ above: 0 }), null) declare minZoom: number | null;
  /** The closest zoom. */
  @attribute(asNumber({ above: 0 }), null) declare maxZoom: number | null;
  /** `false` lets the content leave the view. */
  @attribute(asBoolean, true) declare clamp: boolean;
  /** The id or path of a node to keep at the centre. Without one, a camera inside another node follows that. */
  @attribute(asText, '') declare follow: string;

  readonly #director: Director = { firstView: () => this.#firstView(), followed: () => this.#followed() };
  #target: IsoNode | null = null;

  override getRuntimeIssues(): string[] {
    return [
      ...(this.follow && !this.#findTarget() ? [`No node has the id or path "${this.follow}" to follow.`] : []),
      ...((this.minZoom ?? 0) > (this.maxZoom ?? Infinity) ? ['min-zoom is above max-zoom. Swap them.'] : []),
    ];
  }

  /** @internal */
  override onSceneEnter(): void {
    if (this.isInPreview) return;
    const { camera, framing } = this.scene!;
    this.#target = null;
    framing.director = this.#director;
    this.#setLimits(this);
    // A script that set the view before the scene opened knows better.
    camera.isUntouched ||= !framing.isOpening;
    framing.reopen();
  }

  /** @internal */
  override onSceneExit(): void {
    const { framing } = this.scene!;
    if (framing.director !== this.#director) return;
    framing.director = null;
    this.#setLimits({ minZoom: null, maxZoom: null, clamp: true });
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    const { camera, stage } = this.scene!;
    this.#target = null;
    this.#setLimits(this);
    if (property === 'zoom' && this.zoom) camera.zoom = this.zoom;
    else if (property === 'x' || property === 'y') camera.set(this.mapPosition);
    stage.requestFrame();
  }

  #setLimits({ minZoom, maxZoom, clamp }: Pick<IsoCamera, 'minZoom' | 'maxZoom' | 'clamp'>): void {
    Object.assign(this.scene!.camera, { minZoom, maxZoom, clamp });
  }

  #firstView(): Partial<CameraView> {
    const isPlaced = this.x || this.y || this.hasAttribute('x') || this.hasAttribute('y');
    return { ...(isPlaced && this.mapPosition), ...(this.zoom && { zoom: this.zoom }) };
  }

  #followed(): Point | null {
    if (!this.follow) return this.#isCarried() ? this.mapPosition : null;
    if (this.#target?.scene !== this.scene) this.#target = this.#findTarget();
    return this.#target?.scene === this.scene ? this.#target.mapPosition : null;
  }

  /** Screens, injectors and instances only hold things together. */
  #isCarried(): boolean {
    return !links.get(this)!.parent!.node.matches('iso-scene, iso-screen, iso-injector, iso-instance');
  }

  #findTarget(): IsoNode | null {
    const byId = findById(this, this.follow);
    return (byId && links.get(byId)?.node) ?? this.getNodeOrNull(this.follow) ?? this.getNodeOrNull(`%${this.follow}`);
  }
}

define('iso-camera', IsoCamera);

declare global {
  interface HTMLElementTagNameMap {
    'iso-camera': IsoCamera;
  }
}
