import { cellKey, type Cell } from '../grid/cell.js';
import { emptyProperties } from '../grid/map-model.js';
import { placementOf, type Amounts, type Blueprint, type Placement } from './blueprint.js';
import type { Occupant } from './occupancy.js';
import type { RuleCell, RuleContext } from './rule.js';
import { cellsOf, isInBounds, wrapped, type Site } from './site.js';

function deepFreeze<Value>(value: Value): Value {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A placement that the rules are asked about, with the facts that they may need. */
export class Proposal<T> {
  readonly cells: Cell[];
  /** Below zero for what is given back. */
  readonly cost: Amounts = Object.create(null);
  #context: RuleContext | undefined;

  constructor(
    readonly site: Site<T>,
    readonly action: RuleContext['action'],
    readonly blueprint: Blueprint,
    readonly placement: Placement,
    /** The object that is being moved or upgraded. Rules look through it. */
    readonly original?: Occupant<T>,
    /** How many more of this type come before it in a run. */
    readonly pending = 0,
  ) {
    this.cells = cellsOf(site.ground, blueprint, placement);
    if (action === 'move') return;
    Object.assign(this.cost, original && refundFor(original.blueprint));
    for (const [name, amount] of Object.entries(blueprint.cost)) this.cost[name] = (this.cost[name] ?? 0) + amount;
  }

  /** Made only when a custom rule needs it. */
  get context(): RuleContext {
    const { site, action, blueprint } = this;
    const describe = (cell: Cell): RuleCell => this.describe(cell);
    return (this.#context ??= deepFreeze(
      structuredClone({
        ...this.placement,
        action,
        layer: blueprint.layer,
        cells: this.cells.map(describe),
        neighbors: [...this.around(1)].map(describe),
        cost: this.cost,
        resources: Object.fromEntries(
          site
            .resources()
            .map(({ name, amount }) => [name, amount] as const)
            .reverse(),
        ),
        counts: Object.fromEntries(site.blueprints().map(({ name }) => [name, this.count(name)])),
      }),
    ));
  }

  /** How many other objects of a type the owner has. */
  count(type: string): number {
    const { owner, type: own } = this.placement;
    return (
      this.site.occupancy.count(type, owner) - Number(this.original?.type === type) + (type === own ? this.pending : 0)
    );
  }

  describe({ x, y }: Cell): RuleCell {
    const { ground, occupancy } = this.site;
    const { map } = ground;
    const tiles = map?.tileLayers.flatMap(({ cells }) => (cells.get(x, y) && map.tileOf(cells.get(x, y))) || []) ?? [];
    const occupants = occupancy.at(x, y).filter(({ object }) => object !== this.original?.object);
    const sources = [...tiles, ...occupants.map(({ blueprint }) => blueprint)];
    return {
      x,
      y,
      inBounds: isInBounds(ground, { x, y }),
      height: map?.getHeight(x, y) ?? 0,
      tiles: tiles.flatMap((tile) => [tile.name ?? '', tile.class].filter(Boolean)),
      properties: Object.assign(emptyProperties(), ...sources.map(({ properties }) => properties)),
      objects: occupants.map((other) => ({ ...placementOf(other), id: other.id, layer: other.blueprint.layer })),
    };
  }

  /** The cells up to so many steps from the footprint, nearest first. */
  *around(distance: number): Generator<Cell> {
    const { ground } = this.site;
    const seen = new Set(this.cells.map(cellKey));
    for (let ring = this.cells, step = 0; step < distance; step++) {
      ring = ring
        .flatMap((cell) => ground.orientation.neighbors(cell))
        .map((cell) => wrapped(ground, cell))
        .filter((cell) => !seen.has(cellKey(cell)) && seen.add(cellKey(cell)));
      yield* ring;
    }
  }
}

/** What taking an object away gives back, as a cost below zero. */
export function refundFor({ cost, refund }: Blueprint): Amounts {
  return Object.fromEntries(Object.entries(refund ? cost : {}).map(([name, amount]) => [name, -amount * refund]));
}
