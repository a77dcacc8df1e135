import { Subject } from 'rxjs';
import { IsoError, messageOf } from '../errors.js';
import { cellKey } from '../grid/cell.js';
import { placementOf, type Blueprint } from './blueprint.js';
import { MapEdits } from './map-edits.js';
import type { Occupancy } from './occupancy.js';
import { damagedSave, readSave, type Json, type ObjectExtras, type Save, type SavedObject } from './save-format.js';
import { cellsOf, isInBounds, obstacleAt, type Ground, type Resource } from './site.js';

/** A whole scene, with all its players, as saves see it. */
export interface Estate<T> {
  readonly ground: Ground;
  readonly occupancy: Occupancy<T>;
  blueprintFor(type: string, owner: string): Blueprint | undefined;
  accounts(): readonly { owner: string; resource: Resource }[];
  extrasOf(object: T): ObjectExtras;
  remove(object: T): void;
  /** Makes objects like the saved ones, each out of `existing` if that is given. */
  restore(objects: readonly { saved: SavedObject; existing: T | undefined }[]): void;
}

/** Saves and loads a scene. */
export class Archive<T> {
  data: Json = {};
  readonly loaded$ = new Subject<void>();
  readonly #estate: Estate<T>;
  readonly #edits = new WeakMap<object, MapEdits>();
  /** Amounts from the last save, kept so that those this page has no element for are not lost. */
  #carried: Pick<Save, 'resources' | 'owners'> = { resources: {}, owners: {} };

  constructor(estate: Estate<T>) {
    this.#estate = estate;
    this.followMap();
  }

  /** The edits to the scene's present map. They are followed from the first call for that map. */
  followMap(): MapEdits {
    const { map } = this.#estate.ground;
    const key = map ?? this;
    if (!this.#edits.has(key)) this.#edits.set(key, new MapEdits(map));
    return this.#edits.get(key)!;
  }

  objects(): SavedObject[] {
    const { ground, occupancy } = this.#estate;
    return occupancy.all().map((occupant) => {
      const { object, blueprint, cells } = occupant;
      const forced = cells.some(
        (cell) => !isInBounds(ground, cell) || obstacleAt(occupancy, cell, blueprint.layer, object),
      );
      return { ...placementOf(occupant), ...this.#estate.extrasOf(object), ...(forced && { forced }) };
    });
  }

  save(): Save {
    let { resources } = this.#carried;
    const owners = new Map(Object.entries(this.#carried.owners));
    for (const { owner, resource } of this.#estate.accounts()) {
      const amount = { [resource.name]: resource.amount };
      if (owner) owners.set(owner, { resources: { ...owners.get(owner)?.resources, ...amount } });
      else resources = { ...resources, ...amount };
    }
    const save = {
      version: 1,
      objects: this.objects(),
      resources,
      owners: Object.fromEntries(owners),
      ...this.followMap().list(),
      data: this.data,
    };
    try {
      return JSON.parse(JSON.stringify(save));
    } catch (thrown) {
      throw new IsoError('bad-data', `Custom data must be plain JSON to be saved: ${messageOf(thrown)}`);
    }
  }

  /** Throws unless all of a save can be loaded here. */
  check(json: unknown): Save {
    const save = readSave(json);
    this.followMap().check(save);
    this.#checkObjects(save.objects);
    return save;
  }

  /** Takes parsed JSON that nobody else holds. Everything is checked before anything changes. */
  load(json: unknown): void {
    const estate = this.#estate;
    const save = this.check(json);
    this.followMap().restore(save);
    this.#restoreObjects(save.objects);
    for (const { owner, resource } of estate.accounts()) {
      const amounts = owner ? save.owners[owner]?.resources : save.resources;
      if (Object.hasOwn(amounts ?? {}, resource.name)) resource.amount = amounts[resource.name];
    }
    this.#carried = { resources: save.resources, owners: save.owners };
    this.data = save.data;
    this.loaded$.next();
  }

  #checkObjects(objects: readonly SavedObject[]): void {
    const { ground } = this.#estate;
    const taken = new Set<string>();
    for (const saved of objects) {
      const { type, x, y } = saved;
      const blueprint = this.#estate.blueprintFor(type, saved.owner);
      if (!blueprint) {
        throw new IsoError(
          'unknown-type',
          `The save has a "${type}", which the scene lacks. Add <iso-placeable name="${type}">.`,
        );
      }
      for (const cell of saved.forced ? [] : cellsOf(ground, blueprint, saved)) {
        const key = `${cellKey(cell)},${blueprint.layer}`;
        const fault = !isInBounds(ground, cell) ? 'is off this map' : taken.has(key) && 'overlaps another object';
        if (fault) throw damagedSave(`the "${type}" at (${x}, ${y}) ${fault}`);
        taken.add(key);
      }
    }
  }

  /** An object with the same id, or else the same placement, is kept, and with it its children and listeners. */
  #restoreObjects(objects: readonly SavedObject[]): void {
    const estate = this.#estate;
    const identity = (object: SavedObject): string => JSON.stringify(object.id || placementOf(object));
    const present = estate.occupancy.all();
    const spare = new Map(present.map((occupant) => [identity(occupant), occupant.object]));
    const kept = objects.map((saved) => {
      const object = spare.get(identity(saved));
      spare.delete(identity(saved));
      return object;
    });
    const staying = new Set(kept);
    for (const { object } of present) if (!staying.has(object)) estate.remove(object);
    estate.restore(objects.map((saved, i) => ({ saved, existing: kept[i] })));
  }
}
