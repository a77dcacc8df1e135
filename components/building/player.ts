import type { Blueprint, Placement } from '../../src/building/blueprint.js';
import { Builder } from '../../src/building/builder.js';
import type { Occupancy } from '../../src/building/occupancy.js';
import type { Rule } from '../../src/building/rule.js';
import { named, type Ground, type Site } from '../../src/building/site.js';
import { manipulationSettings, type MessageValues } from '../../src/runtime/settings.js';
import { flushTree } from '../runtime/entry.js';
import type { IsoNode } from '../runtime/iso-node.js';
import type { IsoScope } from '../runtime/scope.js';
import type { IsoObject } from './iso-object.js';
import type { IsoPlaceable } from './iso-placeable.js';
import type { IsoResource } from './iso-resource.js';
import type { ManipulationParent } from './manipulation-parent.js';
import { displayNameOf } from './resolve-object.js';
import type { Workshop } from './workshop.js';

/** Once a scene has this many children, new objects go in a plain wrapper. */
const CROWD = 500;

interface Catalog {
  version: number;
  placeables: IsoPlaceable[];
  blueprints: Blueprint[];
}

function inTreeOrder<Node extends IsoNode>(nodes: Iterable<Node>): Node[] {
  return [...nodes].sort((a, b) => a.treeOrder - b.treeOrder);
}

/** The building elements of one scope, and the builder that works with them and with those of outer scopes. */
export class Player implements Site<IsoObject> {
  readonly own = {
    placeables: new Set<IsoPlaceable>(),
    rules: new Set<Rule>(),
    resources: new Set<IsoResource>(),
    holders: new Set<ManipulationParent>(),
    widgets: new Set<HTMLElement>(),
  };
  readonly workshop: Workshop;
  readonly scope: IsoScope;
  readonly builder: Builder<IsoObject>;
  /** Where demolished objects stood in the DOM, for undo. */
  readonly #formerParents = new WeakMap<IsoObject, ParentNode | null>();
  #annex: Element | undefined;
  #catalog: Catalog = { version: -1, placeables: [], blueprints: [] };

  constructor(workshop: Workshop, scope: IsoScope) {
    this.workshop = workshop;
    this.scope = scope;
    const host = { dispatchEvent: (event: Event) => (this.holder ?? scope).dispatchEvent(event) };
    this.builder = new Builder(this, workshop.archive, host as EventTarget);
  }

  get holder(): ManipulationParent | undefined {
    return this.own.holders.values().next().value;
  }

  get owner(): string {
    return this.scope.container.owner;
  }

  get ground(): Ground {
    return this.workshop.ground;
  }

  get occupancy(): Occupancy<IsoObject> {
    return this.workshop.occupancy;
  }

  get allows(): Site<IsoObject>['allows'] {
    return this.scope.settings.get(manipulationSettings);
  }

  /** Where new objects go, so that they come and go with the tool's screen. */
  get home(): Element {
    const screen = this.holder?.closest('iso-screen');
    const home = screen && this.scope.contains(screen) ? screen : this.scope;
    if (this.#annex?.parentNode === home) return this.#annex;
    if (home !== this.workshop.scene || home.childElementCount < CROWD) return home;
    // After each new child of the scene, the browser assigns all of them to its slot again.
    return (this.#annex = home.appendChild(document.createElement('span')));
  }

  /** One for each name, nearest scope first. */
  placeables(): readonly IsoPlaceable[] {
    return this.#currentCatalog().placeables;
  }

  placeable(type: string): IsoPlaceable | undefined {
    return this.placeables()[this.blueprints().findIndex(({ name }) => name === type)];
  }

  blueprints(): readonly Blueprint[] {
    return this.#currentCatalog().blueprints;
  }

  resources(): IsoResource[] {
    return [...this.own.resources, ...(this.#outer?.resources() ?? [])];
  }

  resource(name: string): IsoResource | undefined {
    return named(this.resources(), name);
  }

  rules(): Rule[] {
    return [...this.own.rules, ...(this.#outer?.rules() ?? [])];
  }

  addRule(rule: Rule): () => void {
    return this.workshop.enlist(this.own.rules, rule);
  }

  create(): IsoObject {
    return document.createElement('iso-object');
  }

  put(object: IsoObject, placement: Placement | null): void {
    if (!placement) {
      this.#formerParents.set(object, object.parentNode);
      return this.workshop.remove(object);
    }
    if (!object.isInsideTree()) {
      const former = this.#formerParents.get(object);
      (former?.isConnected ? former : this.home).append(object);
    }
    object.standAt(placement);
    flushTree();
  }

  nameOf(object: IsoObject): string {
    return displayNameOf(object, object.blueprint?.label ?? object.type);
  }

  message(key: string, english: string, values?: MessageValues): string {
    return this.scope.formatMessage(key, english, values);
  }

  get #outer(): Player | null {
    return this.workshop.playerAround(this.scope);
  }

  #currentCatalog(): Catalog {
    const version = this.workshop.catalogVersion;
    if (this.#catalog.version === version) return this.#catalog;
    const all = [...inTreeOrder(this.own.placeables), ...(this.#outer?.placeables() ?? [])];
    const names = new Set(['']);
    const placeables = all.filter(({ blueprint: { name } }) => !names.has(name) && names.add(name));
    return (this.#catalog = { version, placeables, blueprints: placeables.map(({ blueprint }) => blueprint) });
  }
}
