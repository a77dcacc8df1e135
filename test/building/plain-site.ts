import { Archive } from '../../src/building/archive.js';
import type { Blueprint, Placement } from '../../src/building/blueprint.js';
import { Builder } from '../../src/building/builder.js';
import { Footprint, parseOutline } from '../../src/building/footprint.js';
import { Occupancy } from '../../src/building/occupancy.js';
import type { Rule } from '../../src/building/rule.js';
import type { ObjectExtras } from '../../src/building/save-format.js';
import { cellsOf, named, type Resource } from '../../src/building/site.js';
import { ChunkedGrid } from '../../src/grid/chunked-grid.js';
import { createOrientation } from '../../src/grid/create-orientation.js';
import { layerDefaults, tilesetDefaults } from '../../src/grid/map-model.js';
import type { OrientationOptions } from '../../src/grid/orientation.js';
import { TileMap } from '../../src/grid/tile-map.js';

export const GRIDS: Record<string, Omit<OrientationOptions, 'tileWidth' | 'tileHeight'>> = {
  isometric: { name: 'isometric' },
  orthogonal: { name: 'orthogonal' },
  oblique: { name: 'oblique', skewX: 16 },
  'staggered rows': { name: 'staggered' },
  'staggered columns': { name: 'staggered', staggerAxis: 'x', staggerIndex: 'even' },
  'pointed hexagons': { name: 'hexagonal', staggerIndex: 'even' },
  'flat hexagons': { name: 'hexagonal', staggerAxis: 'x' },
};

export const WATER = 2;

export function blueprint(name: string, mask: string, options: Partial<Blueprint> = {}): Blueprint {
  return {
    name,
    label: name,
    footprint: new Footprint(null, parseOutline(mask)),
    cost: {},
    refund: 0,
    layer: '',
    movable: true,
    rotatable: true,
    flippable: true,
    demolishable: true,
    run: mask === 'X',
    walkable: false,
    properties: {},
    rules: [],
    ...options,
  };
}

/** A 12×12 map of grass, with objects that are plain records. */
export class PlainScene {
  readonly occupancy = new Occupancy<ObjectExtras>();
  readonly accounts: { owner: string; resource: Resource }[] = [];
  readonly rules: Rule[] = [];
  readonly map: TileMap;
  readonly archive: Archive<ObjectExtras>;

  constructor(
    readonly blueprints: Blueprint[],
    grid = GRIDS.isometric,
  ) {
    const cells = new ChunkedGrid(Uint32Array);
    cells.setRegion({ x: 0, y: 0, width: 12, height: 12 }, new Uint32Array(144).fill(1));
    const tileset = tilesetDefaults('ground', 64, 32);
    tileset.tiles.set(0, { id: 0, class: '', name: 'grass', properties: { buildable: true, soil: 'loam' } });
    tileset.tiles.set(1, { id: 1, class: 'water', properties: { buildable: false } });
    this.map = new TileMap({
      orientation: createOrientation({ ...grid, tileWidth: 64, tileHeight: 32 }),
      columns: 12,
      rows: 12,
      layers: [{ ...layerDefaults(1, 'ground'), type: 'tile', cells }],
      tilesets: [tileset],
    });
    this.archive = new Archive<ObjectExtras>({
      ground: this,
      occupancy: this.occupancy,
      blueprintFor: (type) => named(blueprints, type),
      accounts: () => this.accounts,
      extrasOf: (object) => object,
      remove: (object) => this.put(object, null),
      restore: (objects) =>
        objects.forEach(({ saved: { id, data, attributes, ...placement }, existing = {} }) => {
          const extras = {
            id: id || undefined,
            data,
            attributes: Object.keys(attributes!).length ? attributes : undefined,
          };
          this.put(Object.assign(existing, extras), placement);
        }),
    });
  }

  get orientation(): TileMap['orientation'] {
    return this.map.orientation;
  }

  put(object: ObjectExtras, placement: Placement | null): void {
    const blueprint = named(this.blueprints, placement?.type)!;
    const cells = placement ? cellsOf(this, blueprint, placement) : [];
    this.occupancy.set(object, placement && { ...placement, object, id: object.id ?? '', blueprint, cells });
  }

  player(owner = '', amount = 1000): { builder: Builder<ObjectExtras>; gold: Resource } {
    const gold = { name: 'gold', amount };
    this.accounts.push({ owner, resource: gold });
    const builder = new Builder<ObjectExtras>(
      {
        owner,
        ground: this,
        occupancy: this.occupancy,
        allows: { rotate: true, flip: true, move: true, demolish: true },
        blueprints: () => this.blueprints,
        resources: () => [gold],
        rules: () => this.rules,
        addRule: (rule) => {
          this.rules.push(rule);
          return () => void this.rules.splice(this.rules.indexOf(rule), 1);
        },
        create: () => ({}),
        put: (object, placement) => this.put(object, placement),
        nameOf: (object) => this.occupancy.get(object)?.type ?? 'it',
        message: (_, text, values) => text.replace(/{(\w+)}/g, (_, name) => `${values![name]}`),
      },
      this.archive,
    );
    builder.connect();
    return { builder, gold };
  }
}

/** Cells as `x,y`, with `!` after those that fail. */
export function sketch(cells: readonly { x: number; y: number; ok?: boolean }[]): string {
  return cells.map(({ x, y, ok }) => `${x},${y}${ok === false ? '!' : ''}`).join(' ');
}
