import { Subject, type Observable } from 'rxjs';
import type { Cell } from '../grid/cell.js';
import type { PropertyValue } from '../grid/map-model.js';
import { createToken } from '../runtime/container.js';
import type { Blueprint, Placement } from './blueprint.js';

/** A placed object as the scene knows it. It is replaced, never changed, when the object moves or changes hands. */
export interface Occupant<T = object> extends Readonly<Placement> {
  readonly object: T;
  readonly id: string;
  readonly blueprint: Blueprint;
  /** In the map's own numbers: already wrapped on a round world. */
  readonly cells: readonly Cell[];
}

const NOBODY: readonly never[] = [];

/** Sets of values under keys, with no empty set left behind. */
class Index<Value> {
  readonly #sets = new Map<string, Set<Value>>();

  get(key: string): Iterable<Value> {
    return this.#sets.get(key) ?? NOBODY;
  }

  count(key: string): number {
    return this.#sets.get(key)?.size ?? 0;
  }

  toggle(key: string, value: Value, present: boolean): void {
    const values = this.#sets.get(key) ?? new Set();
    values[present ? 'add' : 'delete'](value);
    if (values.size) this.#sets.set(key, values);
    else this.#sets.delete(key);
  }
}

/** Numbered layers stack by their number. Named ones lie just under the default layer, which is 0. */
function depthOf({ blueprint }: Occupant<unknown>): number {
  return Number.isNaN(+blueprint.layer) ? -0.5 : +blueprint.layer;
}

/** Every placed object of a scene, by cell, id and owner. Look-ups cost the same however many there are. */
export class Occupancy<T = object> {
  readonly #occupants = new Map<T, Occupant<T>>();
  readonly #rows = new Map<number, Map<number, readonly Occupant<T>[]>>();
  readonly #byId = new Index<Occupant<T>>();
  readonly #byOwner = new Index<Occupant<T>>();
  readonly #byOwnerAndType = new Index<Occupant<T>>();
  readonly #changed = new Subject<readonly Cell[]>();

  /** The cells that an object has just left or taken, or on which it changed. */
  readonly changed$: Observable<readonly Cell[]> = this.#changed.asObservable();

  get size(): number {
    return this.#occupants.size;
  }

  /** In the order in which they were placed. */
  all(): Occupant<T>[] {
    return [...this.#occupants.values()];
  }

  get(object: T): Occupant<T> | undefined {
    return this.#occupants.get(object);
  }

  /** What stands on a cell, lowest layer first. */
  at(x: number, y: number): readonly Occupant<T>[] {
    return this.#rows.get(y)?.get(x) ?? NOBODY;
  }

  byId(id: string): Occupant<T> | undefined {
    return [...this.#byId.get(id)][0];
  }

  ownedBy(owner: string): Occupant<T>[] {
    return [...this.#byOwner.get(owner)];
  }

  count(type: string, owner: string): number {
    return this.#byOwnerAndType.count(`${owner}\n${type}`);
  }

  /** Whether something that cannot be walked on stands on a cell. */
  isBlocked(x: number, y: number): boolean {
    return this.at(x, y).some(({ blueprint }) => !blueprint.walkable);
  }

  /** A property that the objects on a cell give it. The highest that has it decides. */
  propertyAt(x: number, y: number, name: string): PropertyValue | undefined {
    return this.at(x, y).findLast(({ blueprint }) => name in blueprint.properties)?.blueprint.properties[name];
  }

  /** @internal Records where an object stands now, or with `null` that it is gone. */
  set(object: T, occupant: Occupant<T> | null): void {
    const previous = this.#occupants.get(object);
    if (previous) this.#index(previous, false);
    if (occupant) {
      this.#occupants.set(object, occupant);
      this.#index(occupant, true);
    } else this.#occupants.delete(object);
    if (previous || occupant) this.#changed.next([...(previous?.cells ?? []), ...(occupant?.cells ?? [])]);
  }

  #index(occupant: Occupant<T>, present: boolean): void {
    const { id, owner, type, cells } = occupant;
    if (id) this.#byId.toggle(id, occupant, present);
    this.#byOwner.toggle(owner, occupant, present);
    this.#byOwnerAndType.toggle(`${owner}\n${type}`, occupant, present);
    for (const { x, y } of cells) {
      const row = this.#rows.get(y) ?? new Map<number, readonly Occupant<T>[]>();
      const stack = this.at(x, y).filter((other) => other !== occupant);
      if (present) stack.push(occupant);
      if (stack.length)
        row.set(
          x,
          stack.sort((a, b) => depthOf(a) - depthOf(b)),
        );
      else row.delete(x);
      if (row.size) this.#rows.set(y, row);
      else this.#rows.delete(y);
    }
  }
}

/** The scene's one occupancy, which all players share. */
export const occupancyToken = createToken('occupancy', { create: () => new Occupancy(), shared: true });
