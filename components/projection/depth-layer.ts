import type { Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { DepthPass } from '../../src/projection/depth-pass.js';
import type { Drawable } from '../../src/projection/drawable.js';
import { DEFAULT_LIGHT, type Light } from '../../src/projection/light.js';
import { LookLibrary } from '../../src/projection/look.js';
import { PassOrder, type Frame } from '../../src/render/pass.js';
import type { Space } from '../../src/render/space.js';
import { createToken } from '../../src/runtime/container.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { Visual, type Arranger, type Shelf, type Studio } from './visual.js';

const depthLayerToken = createToken<DepthLayer>('depth layer');

/** What hides nodes behind raised ground. */
export interface Terrain {
  coverOf(item: Drawable): Point[][];
}

/** All that a scene draws in depth order. Previews go on the overlay, where they repaint no map and are never picked. */
export class DepthLayer implements Studio {
  readonly space: Space;
  readonly library = new LookLibrary();
  readonly world: DepthPass;
  terrain: Terrain | null = null;
  readonly #scene: IsoScene;
  readonly #previews: DepthPass;
  readonly #worldShelf: Shelf;
  readonly #visuals = new Set<Visual>();
  readonly #previewVisuals = new Set<Visual>();
  readonly #removeWorld: () => void;
  #removePreviews: (() => void) | undefined;
  #edition = 0;
  #basis: object | undefined;
  #isRebuilding = false;

  static of(scene: IsoScene): DepthLayer {
    const { container } = scene;
    if (!container.has(depthLayerToken)) container.register(depthLayerToken, new DepthLayer(scene));
    return container.get(depthLayerToken);
  }

  private constructor(scene: IsoScene) {
    const { stage } = scene;
    this.#scene = scene;
    this.space = scene.space;
    const world = (this.world = this.#createPass((rect) => this.#isRebuilding || stage.invalidate(rect), true));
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
      prepare: () => world.prepare(),
      draw: (frame) => this.#draw(frame),
      pick: (pixel, radius) => world.pick(pixel, radius),
      bounds: () => world.bounds(),
      dropCaches: () => this.#dropCaches(),
      get cacheBytes() {
        return world.cacheBytes;
      },
    });
  }

  get light(): Light {
    return DEFAULT_LIGHT;
  }

  get edition(): number {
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
    this.world.dropCaches();
  }

  #createPass(invalidate: (rect?: Rect) => void, isBehindTerrain: boolean): DepthPass {
    const scene = this.#scene;
    return new DepthPass({
      space: this.space,
      get isCaching() {
        return true;
      },
      invalidate,
      coverOf: (item) => (this.terrain && isBehindTerrain ? (item.cover ??= this.terrain.coverOf(item)) : undefined),
      reportError: (error, item) => scene.tree.reportCallback(error, item.owner as IsoNode, 'drawing'),
    });
  }

  #draw(frame: Frame): void {
    if (frame.rebuild) this.#rebuild();
    this.world.draw(frame);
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
