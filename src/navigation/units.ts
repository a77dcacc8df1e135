import { cellKey, type Cell } from '../grid/cell.js';
import { createToken } from '../runtime/container.js';

/** Things in the world, by id, cell and owner. */
export interface Register<Thing> {
  all(): Thing[];
  byId(id: string): Thing | undefined;
  at(cell: Cell): Thing[];
  ownedBy(owner: string): Thing[];
}

export interface Unit {
  readonly id: string;
  readonly owner: string;
}

/** The walkers of a scene. Ids and owners are read from the units themselves, so they cannot go stale. */
export class Units<Thing extends Unit = Unit> implements Register<Thing> {
  readonly #cells = new Map<Thing, Cell>();
  /** Made when asked for and dropped on any move, so a crowd that nobody asks about costs nothing. */
  #byCell: Map<string, Thing[]> | undefined;

  all(): Thing[] {
    return [...this.#cells.keys()];
  }

  byId(id: string): Thing | undefined {
    return this.all().find((unit) => id && unit.id === id);
  }

  at(cell: Cell): Thing[] {
    if (!this.#byCell) {
      this.#byCell = new Map();
      for (const [unit, place] of this.#cells) {
        const key = cellKey(place);
        if (!this.#byCell.get(key)?.push(unit)) this.#byCell.set(key, [unit]);
      }
    }
    return [...(this.#byCell.get(cellKey(cell)) ?? [])];
  }

  ownedBy(owner: string): Thing[] {
    return this.all().filter((unit) => unit.owner === owner);
  }

  /** Records a unit's cell, or with `null` that it is gone. */
  set(unit: Thing, cell: Cell | null): void {
    if (cell) this.#cells.set(unit, cell);
    else this.#cells.delete(unit);
    this.#byCell = undefined;
  }
}

export const unitsToken = createToken('units', { create: () => new Units(), shared: true });
