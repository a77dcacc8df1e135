import type { Subscription } from 'rxjs';
import type { Basis } from '../../src/math/basis.js';
import type { Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { DepthPass } from '../../src/projection/depth-pass.js';
import { commandId, type Drawable } from '../../src/projection/drawable.js';
import { IsometricEngine } from '../../src/projection/isometric-engine.js';
import { DEFAULT_LIGHT, type Light } from '../../src/projection/light.js';
import { LookLibrary } from '../../src/projection/look.js';
import { preparedView } from '../../src/projection/prepared-view.js';
import type { RenderCommand } from '../../src/projection/scene-projector.js';
import { toPoint3 } from '../../src/projection/shape.js';
import { PassOrder, type Frame, type Pass, type View } from '../../src/render/pass.js';
import type { Space } from '../../src/render/space.js';
import { createToken } from '../../src/runtime/container.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { resolveColor } from './kinds.js';
import { Visual, type Arranger, type Shelf, type Studio } from './visual.js';

const depthLayerToken = createToken<DepthLayer>('depth layer');

/** What hides nodes behind raised ground. */
export interface Terrain {
  coverOf(item: Drawable): Point[][];
}

/** What draws and picks the world's drawables: their own pass, or a page's projector. */
export interface Renderer extends Required<Pick<Pass, 'draw' | 'pick' | 'bounds'>> {
  /** In map pixels. */
  readonly commands: readonly RenderCommand[];
  prepare(): void;
}

/** The engine with a scene's axes. Its pixels are map pixels. */
class SceneEngine extends IsometricEngine {
  readonly #space: Space;
  #basis: Basis;
  #version = 0;

  constructor(space: Space) {
    super();
    this.#space = space;
    this.#basis = space.basis;
  }

  override get projectionVersion(): number {
    if (this.#basis !== this.#space.basis) this.#version++;
    this.#basis = this.#space.basis;
    return this.#version;
  }

  override basis(): Basis {
    return this.#space.basis;
  }
}

/** All that a scene draws in depth order. Previews go on the overlay, where they repaint no map and are never picked. */
export class DepthLayer implements Studio {
  readonly space: Space;
  readonly library = new LookLibrary();
  readonly world: DepthPass;
  terrain: Terrain | null = null;
  renderer: Renderer;
  readonly #scene: IsoScene;
  readonly #previews: DepthPass;
  readonly #worldShelf: Shelf;
  readonly #visuals = new Set<Visual>();
  readonly #previewVisuals = new Set<Visual>();
  readonly #removeWorld: () => void;
  #removePreviews: (() => void) | undefined;
  readonly #publishing: Subscription;
  #published: { view?: View; version?: number } = {};
  #light = DEFAULT_LIGHT;
  #lightVersion = -1;
  #edition = 0;
  #basis: object | undefined;
  #isRebuilding = false;

  static of(scene: IsoScene): DepthLayer {
    const { container } = scene;
    if (!container.has(depthLayerToken)) {
      container.register(depthLayerToken, new DepthLayer(scene));
      scene.builtInProjector ??= new SceneEngine(scene.space);
      scene.announceProjector();
    }
    return container.get(depthLayerToken);
  }

  private constructor(scene: IsoScene) {
    const { stage } = scene;
    this.#scene = scene;
    this.space = scene.space;
    const world = (this.world = this.#createPass((rect) => this.#isRebuilding || stage.invalidate(rect), true));
    this.renderer = world;
    this.#publishing = stage.drawn$.subscribe((view) => this.#publish(view));
    this.#previews = this.#createPass(() => stage.invalidateOverlay(), false);
    this.#worldShelf = {
      put: (item, look, x, y) => {
        world.put(item, look, x, y);
        if (!this.#isRebuilding) stage.contentChanged();
      },
      remove: (item) => {
        world.remove(item);
        stage.contentChanged();
      },
    };
    this.#removeWorld = stage.add({
      order: PassOrder.depth,
      prepare: () => this.renderer.prepare(),
      draw: (frame) => this.#draw(frame),
      pick: (pixel, radius, view) => this.renderer.pick(pixel, radius, view),
      bounds: () => this.renderer.bounds(),
      dropCaches: () => this.#dropCaches(),
      get cacheBytes() {
        return world.cacheBytes;
      },
    });
  }

  get light(): Light {
    this.#readLight();
    return this.#light;
  }

  get edition(): number {
    this.#readLight();
    if (this.#basis !== this.space.basis) this.#edition++;
    this.#basis = this.space.basis;
    return this.#edition;
  }

  /** Starts showing a node. Update the visual when the node changes, and give it to `hide` at the end. */
  show(node: IsoNode, arrange: Arranger): Visual {
    const { isInPreview } = node;
    const visual = new Visual(node, this, isInPreview ? this.#previews : this.#worldShelf, arrange);
    (isInPreview ? this.#previewVisuals : this.#visuals).add(visual);
    if (isInPreview) {
      this.#removePreviews ??= this.#scene.stage.add({
        order: PassOrder.depth,
        overlay: true,
        prepare: () => this.#previews.prepare(),
        draw: (frame) => this.#previews.draw(frame),
      });
    }
    return visual;
  }

  hide(visual: Visual): void {
    visual.dispose();
    this.#visuals.delete(visual);
    if (!this.#previewVisuals.delete(visual) || this.#previewVisuals.size) return;
    this.#previews.prepare();
    this.#removePreviews!();
    this.#removePreviews = undefined;
  }

  dispose(): void {
    this.#removeWorld();
    this.#publishing.unsubscribe();
    this.world.dropCaches();
  }

  #createPass(invalidate: (rect?: Rect) => void, isBehindTerrain: boolean): DepthPass {
    const scene = this.#scene;
    return new DepthPass({
      space: this.space,
      get isCaching() {
        return scene.pathCaching;
      },
      invalidate,
      coverOf: (item) => (this.terrain && isBehindTerrain ? (item.cover ??= this.terrain.coverOf(item)) : undefined),
      reportError: (error, item) => scene.reportRenderError(commandId(item), error),
    });
  }

  #draw(frame: Frame): void {
    if (frame.rebuild) this.#rebuild();
    this.renderer.draw(frame);
  }

  #readLight(): void {
    const scene = this.#scene;
    if (this.#lightVersion === scene.lightVersion) return;
    this.#lightVersion = scene.lightVersion;
    const { lightDirection, lightColor, colorDifference } = scene;
    const color = resolveColor(scene, lightColor) ?? DEFAULT_LIGHT.color;
    this.#light = { direction: toPoint3(lightDirection), color, difference: colorDifference };
    this.#edition++;
  }

  #publish(view: View): void {
    const scene = this.#scene;
    const { version } = this.world;
    const isKnown = view === this.#published.view && version === this.#published.version && !scene.isPreparedSceneDue;
    if (isKnown || !scene.prepared.observed) return;
    this.#published = { view, version };
    scene.isPreparedSceneDue = false;
    scene.prepared.emit(preparedView(this.renderer.commands, view));
  }

  /** Projects, lights and sorts everything from nothing. */
  #rebuild(): void {
    this.#isRebuilding = true;
    try {
      this.#edition++;
      for (const visual of this.#visuals) visual.update((visual.owner as IsoNode).placement);
      this.world.reorder();
      this.world.prepare();
    } finally {
      this.#isRebuilding = false;
    }
  }

  #dropCaches(): void {
    this.#edition++;
    this.world.dropCaches();
    this.#previews.dropCaches();
    this.#scene.invalidatePlacement();
  }
}
