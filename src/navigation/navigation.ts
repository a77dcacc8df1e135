import { Observable } from 'rxjs';
import { Occupancy, type Occupant } from '../building/occupancy.js';
import type { Cell } from '../grid/cell.js';
import type { Properties, PropertyValue, Tile } from '../grid/map-model.js';
import type { TileMap } from '../grid/tile-map.js';
import { Grid, type CellTest, type Metric } from './grid.js';
import { checkCost, type Landscape } from './landscape.js';
import { Pathfinder, type Path, type PathOptions, type ReachedCell } from './pathfinder.js';
import { Sight } from './sight.js';
import { Units, type Register, type Unit } from './units.js';

const SEA_NAMES = ['sea', 'water', 'ocean'];

/** Tiled users often save a flag as text. */
function isOn(value: PropertyValue | undefined): boolean {
  return !!value && value !== 'false';
}

/**
 * What a tile map can be asked. Every answer is read from the map and the placed objects as they are now.
 * Wherever a test is asked for, a word will do: `'sea'`, `'coast'`, `'walkable'`, a tile's name or class, an object's
 * type, or the name of a property that is set.
 */
export class Navigation<Walker extends Unit = Unit> extends Grid<string> implements Landscape {
  /** The defaults of `findPath` and `reachable`, and so of walkers and routes. Change them freely. */
  readonly options: PathOptions;
  /** The cells whose tile, height or objects have just changed. */
  readonly changed$: Observable<readonly Cell[]>;
  /** The walkers on the map. */
  readonly units: Register<Walker>;
  /** The placed objects on the map. */
  readonly buildings: Register<object>;
  readonly #map: TileMap;
  readonly #occupancy: Occupancy;
  readonly #pathfinder: Pathfinder;
  readonly #sight: Sight;
  readonly #walksOnNothing: boolean;

  constructor(map: TileMap, occupancy = new Occupancy(), units: Register<Walker> = new Units<Walker>()) {
    super({
      orientation: map.orientation,
      // An infinite map with no tiles yet is an endless floor.
      get region() {
        return map.infinite && !map.region.width ? undefined : map.region;
      },
      get wrap() {
        return map.wrap;
      },
    });
    this.#map = map;
    this.#occupancy = occupancy;
    this.#pathfinder = new Pathfinder(this, { diagonals: 'no-corner-cutting', maxClimb: 1, climbCost: 1 });
    this.#sight = new Sight(this);
    this.options = this.#pathfinder.options;
    this.units = units;

    const objectsOf = (occupants: readonly Occupant[]): object[] => occupants.map(({ object }) => object);
    this.buildings = {
      all: () => objectsOf(occupancy.all()),
      byId: (id) => occupancy.byId(id)?.object,
      at: ({ x, y }) => objectsOf(occupancy.at(x, y)),
      ownedBy: (owner) => objectsOf(occupancy.ownedBy(owner)),
    };
    this.changed$ = new Observable((subscriber) => {
      const report = ({ x, y }: Cell): void => subscriber.next([{ x, y }]);
      subscriber.add(map.tileChanged$.subscribe(report));
      subscriber.add(map.heightChanged$.subscribe(report));
      occupancy.changed$.subscribe(subscriber);
    });

    // Where a map is painted with tiles, a bare cell is a hole. On a plain grid or over a picture it is the floor.
    const isPainted =
      (map.tilesets.some(({ image }) => image) ||
        this.#tiles().some((tile) => tile.image && !tile.symbol && !tile.name)) &&
      !map.allLayers.some(({ type }) => type === 'image');
    this.#walksOnNothing = isOn(map.properties.walkable ?? !isPainted);
  }

  get minCost(): number {
    const sources = [...this.#tiles(), ...this.#map.tileLayers, ...this.#occupancy.all().map((each) => each.blueprint)];
    return sources.reduce((least, { properties: { cost } }) => (Number(cost) >= 0 ? Math.min(least, +cost) : least), 1);
  }

  costAt(x: number, y: number): number {
    const cell = this.wrapCell({ x, y });
    if (!this.contains(cell) || this.#occupancy.isBlocked(cell.x, cell.y)) return Infinity;
    const sources = this.#sourcesAt(cell);
    const walkable = this.#read(sources, 'walkable') ?? (sources.length > 0 || this.#walksOnNothing);
    return isOn(walkable) ? checkCost(Number(this.#read(sources, 'cost') ?? 1), x, y) : Infinity;
  }

  heightAt(x: number, y: number): number {
    return this.#map.getHeight(x, y);
  }

  /** The `opaque` property decides. Without it, objects and tiles that cannot be walked on block, but water does not. */
  blocksSight(x: number, y: number): boolean {
    const cell = this.wrapCell({ x, y });
    if (this.#occupancy.isBlocked(cell.x, cell.y))
      return isOn(this.#occupancy.propertyAt(cell.x, cell.y, 'opaque') ?? true);
    const sources = this.#sourcesAt(cell);
    return isOn(
      this.#read(sources, 'opaque') ?? (!isOn(this.#read(sources, 'walkable') ?? true) && !this.is(cell, 'sea')),
    );
  }

  override is(place: Cell, kind: CellTest | string): boolean {
    if (typeof kind !== 'string') return super.is(place, kind);
    if (!this.contains(place)) return false;
    const cell = this.wrapCell(place);
    if (kind === 'walkable') return this.costAt(cell.x, cell.y) < Infinity;
    if (kind === 'coast') return !this.is(cell, 'sea') && this.neighbors(cell).some((next) => this.is(next, 'sea'));
    const sources = this.#sourcesAt(cell);
    return (kind === 'sea' ? SEA_NAMES : [kind]).some((name) =>
      isOn(
        this.#read(sources, name) ??
          sources.some((source) => [source.name, source.class, source.properties.name].includes(name)),
      ),
    );
  }

  /** The cheapest path, or `null` if there is none. */
  findPath(from: Cell, to: Cell, options?: PathOptions): Path | null {
    return this.#pathfinder.find(from, to, options);
  }

  /** The cells that can be reached for at most `budget`, cheapest first. */
  reachable(from: Cell, budget: number, options?: PathOptions): ReachedCell[] {
    return this.#pathfinder.reachable(from, budget, options);
  }

  /**
   * What one step to a neighbour adds to a path's cost, or `Infinity` if a path could not take it.
   * @internal
   */
  stepCost(from: Cell, to: Cell, options?: PathOptions): number {
    const { diagonals, directions, maxClimb = Infinity, climbCost = 0, avoid } = { ...this.options, ...options };
    const height = this.heightAt(from.x, from.y);
    const riseTo = ({ x, y }: Cell): number => this.heightAt(x, y) - height;
    const costOf = (cell: Cell): number =>
      Math.abs(riseTo(cell)) > maxClimb + 1e-9 || avoid?.(cell) ? Infinity : this.costAt(cell.x, cell.y);
    const isDiagonal = !this.isAdjacent(from, to);
    if (directions && !directions.includes(this.direction(from, to)!)) return Infinity;
    if (isDiagonal && diagonals !== 'always') {
      const corners = this.neighbors(from).filter((cell) => this.isAdjacent(cell, to));
      if (diagonals === 'never' || corners.some((cell) => costOf(cell) === Infinity)) return Infinity;
    }
    return costOf(to) * (isDiagonal ? Math.SQRT2 : 1) + Math.max(riseTo(to), 0) * climbCost;
  }

  canSee(from: Cell, to: Cell): boolean {
    return this.#sight.canSee(from, to);
  }

  visibleFrom(cell: Cell, radius?: number, metric?: Metric): Cell[] {
    return this.#sight.visibleFrom(cell, radius, metric);
  }

  /** Steps to the closest ground that is below, at or above a level, or `Infinity` if none is within the limit. */
  distanceToHeight(from: Cell, level: number, relation: 'below' | 'equal' | 'above', limit?: number): number {
    const wanted = { below: -1, equal: 0, above: 1 }[relation];
    const found = this.nearest(from, ({ x, y }) => Math.sign(this.heightAt(x, y) - level) === wanted, limit);
    return found ? this.distance(from, found) : Infinity;
  }

  #tiles(): Tile[] {
    return this.#map.tilesets.flatMap(({ tiles }) => [...tiles.values()]);
  }

  /** Whatever describes a cell, lowest first: each layer that has a tile there, that tile, then the objects. */
  #sourcesAt({ x, y }: Cell): Source[] {
    const sources: Source[] = [];
    for (const layer of this.#map.tileLayers) {
      const gid = layer.cells.get(x, y);
      if (gid) sources.push(layer, this.#map.tileOf(gid) ?? layer);
    }
    for (const { blueprint } of this.#occupancy.at(x, y)) sources.push(blueprint);
    return sources;
  }

  #read(sources: Source[], name: string): PropertyValue | undefined {
    for (let i = sources.length - 1; i >= 0; i--) {
      // An object that can be walked on is a bridge over whatever lies below.
      const value = sources[i].properties[name] ?? (name === 'walkable' ? sources[i].walkable : undefined);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

interface Source {
  readonly name?: string;
  readonly class?: string;
  readonly walkable?: boolean;
  readonly properties: Readonly<Properties>;
}
