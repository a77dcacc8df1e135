import { merge, ReplaySubject, Subject, type Observable, type Subscription } from 'rxjs';
import { Archive, type Estate } from '../../src/building/archive.js';
import type { Blueprint } from '../../src/building/blueprint.js';
import { occupancyToken, type Occupancy } from '../../src/building/occupancy.js';
import type { ObjectExtras, SavedObject } from '../../src/building/save-format.js';
import type { Ground, Resource } from '../../src/building/site.js';
import { IsoError } from '../../src/errors.js';
import { flushTree } from '../runtime/entry.js';
import { linkAbove, links } from '../runtime/flat-tree.js';
import type { IsoScope } from '../runtime/scope.js';
import { describe } from '../runtime/warn.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { IsoObject } from './iso-object.js';
import type { IsoPlaceable } from './iso-placeable.js';
import { Player } from './player.js';

const workshops = new WeakMap<IsoScene, Workshop>();

/** What the players of one scene share: its ground, its objects and its saves. */
export class Workshop implements Estate<IsoObject> {
  readonly scene: IsoScene;
  readonly ground: Ground;
  readonly occupancy: Occupancy<IsoObject>;
  readonly archive: Archive<IsoObject>;
  /** Every object in the tree, with or without a placeable. */
  readonly objects = new Set<IsoObject>();
  /** Why autosave last failed, kept for logs that come later. */
  readonly saveFailure$ = new ReplaySubject<string>(1);
  readonly #changed = new Subject<void>();
  /** Objects, resources, the map or the building elements changed. It fires once for a batch, in a microtask. */
  readonly changed$: Observable<void> = this.#changed;
  /** Rises whenever a placeable comes, goes or changes. */
  catalogVersion = 0;
  /** Whether the page took away an object, a resource or the map in this batch, as when it empties the scene. */
  hasLosses = false;
  readonly #playerOf = new WeakMap<IsoScope, Player>();
  readonly #players = new Set<Player>();
  #isChanging = false;
  #mapEdits: Subscription | undefined;
  #followed: unknown[] = [];

  constructor(scene: IsoScene) {
    this.scene = scene;
    this.ground = scene.space;
    this.occupancy = scene.container.get(occupancyToken) as Occupancy<IsoObject>;
    this.archive = new Archive(this);
    merge(this.occupancy.changed$, this.archive.loaded$).subscribe(() => this.noteChange());
    scene.space.changed$.subscribe(() => this.#followGround());
    this.#followGround();
  }

  /** Those whose scope is in the scene. */
  get players(): Player[] {
    for (const player of this.#players) if (player.scope.scene !== this.scene) this.#players.delete(player);
    return [...this.#players];
  }

  player(scope: IsoScope): Player {
    const player = this.#playerOf.get(scope) ?? new Player(this, scope);
    this.#playerOf.set(scope, player);
    this.#players.add(player);
    return player;
  }

  playerAround(scope: IsoScope): Player | null {
    const outer = scope === this.scene ? null : links.get(scope)!.scope;
    return outer && this.player(outer);
  }

  /** Puts a member in one of a player's sets, and returns the function that takes it out. */
  enlist<Member>(members: Set<Member>, member: Member): () => void {
    members.add(member);
    this.noteChange();
    return () => {
      members.delete(member);
      this.noteChange();
    };
  }

  noteChange(): void {
    if (this.#isChanging) return;
    this.#isChanging = true;
    queueMicrotask(() => {
      this.#isChanging = this.hasLosses = false;
      if (this.players.length) this.#changed.next();
    });
  }

  noteLoss(): void {
    this.hasLosses = true;
    this.noteChange();
  }

  /** Brings the objects of these types up to date. */
  noteCatalogChange(...types: string[]): void {
    this.catalogVersion++;
    for (const object of types.length ? [...this.objects] : []) if (types.includes(object.type)) object.refresh();
    this.noteChange();
  }

  /** The owner's placeable of a name, or else anyone's. */
  placeableFor(type: string, owner: string): IsoPlaceable | undefined {
    const players = this.players.filter((player) => player.placeable(type));
    return (players.find((player) => player.owner === owner) ?? players[0])?.placeable(type);
  }

  blueprintFor(type: string, owner: string): Blueprint | undefined {
    return this.placeableFor(type, owner)?.blueprint;
  }

  accounts(): { owner: string; resource: Resource }[] {
    return this.players.flatMap(({ owner, own }) => [...own.resources].map((resource) => ({ owner, resource })));
  }

  extrasOf(object: IsoObject): ObjectExtras {
    return object.extras;
  }

  remove(object: IsoObject): void {
    const { hasLosses } = this;
    object.remove();
    this.hasLosses = hasLosses;
  }

  restore(objects: readonly { saved: SavedObject; existing: IsoObject | undefined }[]): void {
    const { players } = this;
    for (const { saved, existing } of objects) {
      const object = existing ?? document.createElement('iso-object');
      const owners = players.filter(({ owner }) => owner === saved.owner);
      const player = owners.find((other) => other.holder && other.placeable(saved.type)) ?? owners[0];
      // In a player's scope, an object with no owner would become that player's.
      if (!existing || object.services.owner !== saved.owner) (player?.home ?? this.scene).append(object);
      object.extras = saved;
      object.standAt(saved);
    }
    flushTree();
  }

  #followGround(): void {
    const { map, orientation } = this.ground;
    const ground = [map, orientation, map?.wrap];
    if (ground.every((part, i) => part === this.#followed[i])) return;
    this.#followed = ground;
    this.archive.followMap();
    this.#mapEdits?.unsubscribe();
    this.#mapEdits = map ? merge(map.tileChanged$, map.heightChanged$).subscribe(() => this.noteChange()) : undefined;
    for (const object of [...this.objects]) object.refresh();
    this.noteLoss();
  }
}

/** The player of an element's scope, or of a scope itself. It need not have entered its scene yet. */
export function playerOf(element: Element): Player {
  let link = links.get(element) ?? linkAbove(element);
  let scope = link?.ownScope ?? link?.scope;
  for (; link && !link.ownTree; link = link.parent ?? linkAbove(link.node)) scope ??= link.ownScope;
  const scene = link?.ownTree?.scene;
  if (!scene) {
    const message = `${describe(element)} has no builder, since it is outside any <iso-scene>. Move it inside one.`;
    throw new IsoError('not-in-tree', message, { node: element });
  }
  if (!workshops.has(scene)) workshops.set(scene, new Workshop(scene));
  return workshops.get(scene)!.player(scope ?? scene);
}
