import { cellKey, type Cell } from '../grid/cell.js';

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
  readonly #keys = new Map<Thing, string>();
  readonly #byCell = new Map<string, Set<Thing>>();

  all(): Thing[] {
    return [...this.#keys.keys()];
  }

  byId(id: string): Thing | undefined {
    return this.all().find((unit) => id && unit.id === id);
  }

  at(cell: Cell): Thing[] {
    return [...(this.#byCell.get(cellKey(cell)) ?? [])];
  }

  ownedBy(owner: string): Thing[] {
    return this.all().filter((unit) => unit.owner === owner);
  }

  /** Records a unit's cell, or with `null` that it is gone. */
  set(unit: Thing, cell: Cell | null): void {
    const left = this.#keys.get(unit) ?? '';
    const others = this.#byCell.get(left);
    if (others?.delete(unit) && !others.size) this.#byCell.delete(left);
    if (!cell) return void this.#keys.delete(unit);
    const key = cellKey(cell);
    this.#keys.set(unit, key);
    this.#byCell.set(key, (this.#byCell.get(key) ?? new Set<Thing>()).add(unit));
  }
}
