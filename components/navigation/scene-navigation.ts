import { Subscription } from 'rxjs';
import { occupancyToken } from '../../src/building/occupancy.js';
import type { Cell } from '../../src/grid/cell.js';
import { TileMap } from '../../src/grid/tile-map.js';
import { Navigation } from '../../src/navigation/navigation.js';
import { Units } from '../../src/navigation/units.js';
import { Signal } from '../../src/runtime/signal.js';
import { flushTree } from '../runtime/entry.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { IsoWalker } from './iso-walker.js';
import { navigationHook } from './navigation-hook.js';

/** Without a map the floor is endless, and a search for a walled-in goal must end within a frame or two. */
const MAPLESS_LIMIT = 50_000;

const byScene = new WeakMap<IsoScene, SceneNavigation>();

/** A scene's navigation, which follows its map. It lives as long as the scene and holds nothing outside it. */
export class SceneNavigation {
  readonly units = new Units<IsoWalker>();
  readonly #changed = new Signal();
  /** The map was replaced, or a tile, height or object changed. It then rests until `version` is read. */
  readonly changed$ = this.#changed.observable;
  /** How many walkers have asked for a seed. */
  seeds = 0;
  readonly #scene: IsoScene;
  readonly #cellsByKinds = new Map<string, Cell[]>();
  #navigation!: Navigation<IsoWalker>;
  #map: TileMap | null = null;
  #following = Subscription.EMPTY;
  #version = 0;
  #isSeen = true;

  static of(scene: IsoScene): SceneNavigation {
    if (!byScene.has(scene)) byScene.set(scene, new SceneNavigation(scene));
    return byScene.get(scene)!;
  }

  private constructor(scene: IsoScene) {
    this.#scene = scene;
    this.#follow();
    scene.space.changed$.subscribe(() => this.#noteChange());
  }

  get navigation(): Navigation<IsoWalker> {
    const { map, orientation } = this.#scene.space;
    if (map !== this.#map || orientation !== this.#navigation.orientation) this.#follow();
    return this.#navigation;
  }

  /** Rises with each change. */
  get version(): number {
    this.#isSeen = true;
    return this.#version;
  }

  /** Whether a map may yet arrive. */
  get isLoading(): boolean {
    return !this.#scene.space.map && this.#scene.tree.loads.isBusy;
  }

  /** The walkable cells of any of these kinds. A crowd shares the list until the next change. */
  cellsOf(kinds: readonly string[]): Cell[] {
    const { navigation } = this;
    const key = kinds.join();
    if (!this.#cellsByKinds.has(key)) {
      const built = (): Cell[] =>
        this.#scene.container
          .get(occupancyToken)
          .all()
          .flatMap(({ cells }) => cells);
      const fits = (cell: Cell): boolean =>
        kinds.some((kind) => navigation.is(cell, kind)) && navigation.is(cell, 'walkable');
      this.#cellsByKinds.set(key, navigation.region ? navigation.cells(fits) : built().filter(fits));
    }
    return this.#cellsByKinds.get(key)!;
  }

  #follow(): void {
    const { space, container, tree } = this.#scene;
    const { map, orientation } = space;
    const { units } = this;
    // Walkers that were just added, or carried along by a parent, have not been heard from yet.
    const current = (): Units<IsoWalker> => {
      flushTree(true);
      tree.flushPlacements();
      return units;
    };
    const navigation: Navigation<IsoWalker> = new Navigation(
      map ?? new TileMap({ orientation, infinite: true, columns: 0, rows: 0, layers: [], tilesets: [] }),
      container.get(occupancyToken),
      {
        all: () => current().all(),
        byId: (id) => current().byId(id),
        at: (cell) => current().at(navigation.wrapCell(cell)),
        ownedBy: (owner) => current().ownedBy(owner),
      },
    );
    if (!map) navigation.options.limit = MAPLESS_LIMIT;
    this.#map = map;
    this.#navigation = navigation;
    this.#cellsByKinds.clear();
    this.#following.unsubscribe();
    this.#following = navigation.changed$.subscribe(() => this.#noteChange());
  }

  #noteChange(): void {
    this.#version++;
    this.#cellsByKinds.clear();
    // Filling a map changes thousands of cells, and a crowd need hear of it only once.
    if (!this.#isSeen) return;
    this.#isSeen = false;
    this.#changed.emit();
  }
}

navigationHook.get = ({ scene }, map) =>
  scene?.space.map === map ? SceneNavigation.of(scene).navigation : new Navigation(map);
