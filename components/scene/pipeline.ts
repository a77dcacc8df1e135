import { Observable } from 'rxjs';
import { IsoError, messageOf } from '../../src/errors.js';
import { project, unproject } from '../../src/math/basis.js';
import type { PreparedScene, SceneProjector } from '../../src/projection/scene-projector.js';
import type { Frame } from '../../src/render/pass.js';
import { Signal } from '../../src/runtime/signal.js';
import { asBoolean, asColor, asNumber, asNumbers, asText, type Kind } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import type { PickResult } from '../runtime/input-event.js';
import { IsoScope } from '../runtime/scope.js';
import { describe, isFirst, warn } from '../runtime/warn.js';
import type { IsoScene } from './iso-scene.js';

/** One repaint of the whole canvas. A map pixel lands on it at `pixel × scale + offset`. */
export type DrawEvent = Pick<
  Frame,
  'context' | 'width' | 'height' | 'scale' | 'offsetX' | 'offsetY' | 'pixelRatio' | 'time'
>;

export interface RenderFlags {
  pathCaching: boolean;
  forceRebuild: boolean;
  frameVersion: string;
}

export interface RenderError {
  commandId: string;
  error: unknown;
}

export type HitTest = (clientX: number, clientY: number) => PickResult;

const PROJECTOR_METHODS = ['worldToScreen', 'screenToWorld', 'add', 'clear', 'projectScene', 'findItemAt'] as const;

const asDirection: Kind<readonly number[]> = {
  expected: 'three numbers that are not all 0',
  parse(input) {
    const numbers = asNumbers({ lengths: [3] }).parse(input);
    return numbers?.some(Boolean) ? numbers : undefined;
  },
};

/**
 * The part of `<iso-scene>` that sets its projection and light, and lets a page hook into its drawing.
 *
 * @fires iso-engine-ready - A projector has come into use. `detail` is the projector.
 * @fires iso-renderer-ready - The first frame is drawn. `detail` is the canvas's 2D context.
 * @fires iso-hit-test-ready - The scene can be picked. `detail` is a function of a client point.
 * @fires iso-flags-ready - The cache flags were set. `detail` has `pathCaching`, `forceRebuild` and `frameVersion`.
 * @fires iso-render-error - One thing could not be drawn. `detail` has `commandId` and `error`.
 */
export class ScenePipeline extends IsoScope {
  /** Without a map: degrees between the horizon and the x axis. 30 is true isometric. */
  @attribute(asNumber({ min: 1, max: 89 }), null) declare angle: number | null;
  /** Without a map: the pixels to one unit of height, and with `angle`, to one cell's side. */
  @attribute(asNumber({ above: 0, max: 1e5 }), null) declare unit: number | null;
  /** Towards the light, as x, y and z. */
  @attribute(asDirection, [2, -1, 3]) declare lightDirection: readonly number[];
  /** Multiplies the colours of shapes and cliffs. */
  @attribute(asColor, 'white') declare lightColor: string;
  /** How far apart lit and shaded faces are. 0 makes them alike. */
  @attribute(asNumber({ min: 0 }), 0.2) declare colorDifference: number;
  /** `false` keeps no paths or bitmaps of shapes and sprites, which saves memory and costs time. */
  @attribute(asBoolean, true) declare pathCaching: boolean;
  /** Projects, sorts and paints every frame from nothing. For finding faults. */
  @attribute(asBoolean, false) declare forceRebuild: boolean;
  /** Any change of this value drops the caches and repaints once. */
  @attribute(asText, '0') declare frameVersion: string;

  /** @internal Set once there is something to project. */
  builtInProjector: SceneProjector | null = null;
  /** @internal */
  readonly prepared = new Signal<PreparedScene>();
  /** @internal A new subscriber has not had the present one. */
  isPreparedSceneDue = false;
  /** @internal Rises with each change to the light. */
  lightVersion = 0;
  readonly #self = this as unknown as IsoScene;
  readonly #engineReady = this.createSignal<SceneProjector>('engineReady', { replay: true });
  readonly #rendererReady = this.createSignal<CanvasRenderingContext2D>('rendererReady', { replay: true });
  readonly #hitTestReady = this.createSignal<HitTest>('hitTestReady', { replay: true });
  readonly #flagsReady = this.createSignal<RenderFlags>('flagsReady', { replay: true });
  readonly #renderError = this.createSignal<RenderError>('renderError');
  #projector: SceneProjector | null = null;
  #removeProjector: (() => void) | undefined;
  #projectionKey = '';
  #hooks = 0;

  /** Gives the projector in use, and each one after it. */
  readonly engineReady$: Observable<SceneProjector> = this.#withLayer(this.#engineReady);
  /** Gives the canvas's context once the first frame is drawn. */
  readonly rendererReady$: Observable<CanvasRenderingContext2D> = this.#rendererReady.observable;
  /** Gives a function that picks at a client point, once the first frame is drawn. */
  readonly hitTestReady$: Observable<HitTest> = this.#hitTestReady.observable;
  /** Gives the cache flags, now and after each change. */
  readonly flagsReady$: Observable<RenderFlags> = this.#flagsReady.observable;
  /** Gives the faces of the shapes in view, in the view's pixels, after each frame in which they changed. */
  readonly preparedScene$: Observable<PreparedScene> = this.#withLayer(this.prepared);
  /** Fires on the cleared canvas, before the scene is drawn on it. */
  readonly beforeDraw$: Observable<DrawEvent> = this.#drawHook(-Number.MAX_SAFE_INTEGER);
  /** Fires after the scene is drawn. */
  readonly afterDraw$: Observable<DrawEvent> = this.#drawHook(Number.MAX_SAFE_INTEGER);
  /** Gives what could not be drawn, once each. The rest still draws. While nobody subscribes, `error$` gets it. */
  readonly renderError$: Observable<RenderError> = this.#renderError.observable;

  /** What projects, sorts and picks the shapes. `null` puts back the built-in one, which loads with the first shape. */
  get projector(): SceneProjector | null {
    return this.#projector ?? this.builtInProjector;
  }

  set projector(projector: SceneProjector | null) {
    const missing = projector && PROJECTOR_METHODS.filter((name) => typeof projector[name] !== 'function');
    if (missing?.length) {
      throw new IsoError('bad-option', `The projector of ${describe(this)} lacks ${missing.join(', ')}. Add them.`);
    }
    this.#projector = projector === this.builtInProjector ? null : projector;
    this.#installProjector();
  }

  /** @internal */
  announceProjector(): void {
    const { projector } = this;
    if (projector && projector !== this.#engineReady.value) this.#engineReady.emit(projector);
  }

  /** @internal */
  reportRenderError(commandId: string, error: unknown): void {
    if (!isFirst(this, `drawing ${commandId}`)) return;
    const message = `${describe(this)} could not draw "${commandId}": ${messageOf(error)}`;
    if (!this.#renderError.observed) this.#self.reportError(new IsoError('render-failed', message, { cause: error }));
    this.#renderError.emit({ commandId, error });
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    const { space, stage, viewport } = this.#self;
    const watch = space.changed$.subscribe(() => this.#applyAngle());
    watch.add(
      stage.drawn$.subscribe(() => {
        const context = !this.#rendererReady.value && viewport.context(false);
        if (!context) return;
        this.#rendererReady.emit(context);
        this.#hitTestReady.emit((x, y) => this.#self.pick(x, y));
      }),
    );
    this.addExitTask(() => watch.unsubscribe());
    this.#installProjector();
    if (!this.#flagsReady.value) this.#applyFlags();
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    if (property === 'angle' || property === 'unit') this.#applyAngle();
    else if (/^(pathCaching|forceRebuild|frameVersion)$/.test(property)) this.#applyFlags();
    else if (/^(light|colorDifference)/.test(property)) {
      this.lightVersion++;
      this.invalidatePlacement();
    }
  }

  #applyFlags(): void {
    const { pathCaching, forceRebuild, frameVersion } = this;
    const { stage } = this.#self;
    stage.forceRebuild = forceRebuild;
    stage.dropCaches();
    this.#flagsReady.emit({ pathCaching, forceRebuild, frameVersion });
  }

  /** A map brings its own projection, and so does a projector. */
  #applyAngle(): void {
    const { space } = this.#self;
    const { angle, unit } = this;
    if (space.map && (angle || unit)) warn(this, 'has a map, whose projection applies. Remove angle and unit.');
    const key = space.map || !(angle || unit) ? '' : `${angle} ${unit}`;
    if (this.#removeProjector || key === this.#projectionKey) return;
    this.#projectionKey = key;
    const size = unit ?? 32;
    const radians = ((angle ?? 0) * Math.PI) / 180;
    const x = angle ? { x: size * Math.cos(radians), y: size * Math.sin(radians) } : { x: size, y: size / 2 };
    const basis = { origin: { x: 0, y: 0 }, x, y: { x: -x.x, y: x.y }, z: { x: 0, y: -size } };
    space.projection = key
      ? { basis, project: project.bind(null, basis), unproject: unproject.bind(null, basis) }
      : null;
  }

  #installProjector(): void {
    const projector = this.#projector;
    if (this.#removeProjector) {
      this.#removeProjector();
      this.#removeProjector = undefined;
      this.#projectionKey = 'former';
    }
    this.#applyAngle();
    const needsCode = projector || (!this.builtInProjector && (this.#engineReady.observed || this.prepared.observed));
    if (!needsCode) {
      this.#self.tree.loads.drop(this, 'projector');
      return this.announceProjector();
    }
    this.runLoad(async (signal) => {
      const { installProjector } = await import('../projection/custom-projector.js');
      if (signal.aborted) return;
      this.#removeProjector = installProjector(this.#self, projector);
      this.announceProjector();
    }, 'projector');
  }

  /** The code that projects loads only for those who listen. */
  #withLayer<T>(signal: Signal<T>): Observable<T> {
    return new Observable((subscriber) => {
      signal.observable.subscribe(subscriber);
      if (!this.builtInProjector) this.#installProjector();
      else if (Object.is(signal, this.prepared)) {
        this.isPreparedSceneDue = true;
        this.#self.stage.requestFrame();
      }
    });
  }

  #drawHook(order: number): Observable<DrawEvent> {
    return new Observable((subscriber) => {
      const { stage } = this.#self;
      const draw = (frame: Frame): void => subscriber.next(frame);
      const remove = stage.add({ order, draw });
      stage.wholeFrames = ++this.#hooks > 0;
      return () => {
        remove();
        stage.wholeFrames = --this.#hooks > 0;
      };
    });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'iso-engine-ready': CustomEvent<SceneProjector>;
    'iso-renderer-ready': CustomEvent<CanvasRenderingContext2D>;
    'iso-hit-test-ready': CustomEvent<HitTest>;
    'iso-flags-ready': CustomEvent<RenderFlags>;
    'iso-render-error': CustomEvent<RenderError>;
  }
}
