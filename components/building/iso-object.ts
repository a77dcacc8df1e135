import { placementOf, samePlacement, type Blueprint, type Placement } from '../../src/building/blueprint.js';
import type { Facing } from '../../src/building/footprint.js';
import { KEPT_ATTRIBUTE, type Json, type ObjectExtras } from '../../src/building/save-format.js';
import { cellsOf, obstacleAt } from '../../src/building/site.js';
import type { Cell } from '../../src/grid/cell.js';
import { COORDINATE_LIMIT } from '../../src/grid/chunked-grid.js';
import type { Point } from '../../src/math/vectors.js';
import { asBoolean, asList, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { IsoNode } from '../runtime/iso-node.js';
import type { Placement as NodePlacement } from '../runtime/placement.js';
import './iso-placeable.js';
import type { IsoPlaceable } from './iso-placeable.js';
import type { Player } from './player.js';
import { nearestCell, standOnFootprint } from './stand.js';
import { playerOf } from './workshop.js';

/** Marks the copies of the look, so that a clone of the object, or its markup pasted back, does not get them twice. */
const LOOK_MARK = 'data-iso-look';
const OCCUPYING = new Set(['type', 'x', 'y', 'rotation', 'flipX', 'flipY', 'owner']);
const LIFTED_OPACITY = 0.35;
const REFLECT = { reflect: true };
const asCoordinate = asNumber({ min: 1 - COORDINATE_LIMIT, max: COORDINATE_LIMIT - 1 });

/**
 * A placed thing, written in markup or built by a player. Its attributes stay up to date, and its own children move
 * with it. It has the metadata `placed`, or `preview` if it is only the copy that follows the cursor.
 */
export class IsoObject extends IsoNode {
  /** The `name` of its `<iso-placeable>`. */
  @attribute(asText, '', REFLECT) declare type: string;
  /** The smallest x of its footprint, after rotation. */
  @attribute(asCoordinate, 0, REFLECT) declare x: number;
  /** The smallest y of its footprint, after rotation. */
  @attribute(asCoordinate, 0, REFLECT) declare y: number;
  /** Height above the ground. */
  @attribute(asNumber(), 0, REFLECT) declare z: number;
  /** Degrees clockwise, seen from above. */
  @attribute(asNumber(), 0, REFLECT) declare rotation: number;
  /** Mirrors it along its own x, before the rotation. */
  @attribute(asBoolean, false, REFLECT) declare flipX: boolean;
  /** Mirrors it along its own y, before the rotation. */
  @attribute(asBoolean, false, REFLECT) declare flipY: boolean;
  /** The player that it belongs to. Without one, its scope's. */
  @attribute(asText, '', REFLECT) declare owner: string;
  /** What players call it. Without one, its placeable's label. */
  @attribute(asText, '', REFLECT) declare label: string;

  /** Your own JSON, which saves keep. */
  declare data: Json | undefined;
  /** @internal It outlasts its placeable, so that removing a blueprint loses nothing that was built. */
  blueprint: Blueprint | undefined;
  #player: Player | undefined;
  #lookVersion: object | undefined;
  #isLifted = false;
  #isBatching = false;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id'];
  }

  /** Its blueprint in the scene. */
  get placeable(): IsoPlaceable | null {
    const { type } = this;
    return this.#player?.placeable(type) ?? this.#player?.workshop.placeableFor(type, this.owner) ?? null;
  }

  /** The cells that it takes. */
  get cells(): readonly Cell[] {
    return this.#player?.occupancy.get(this)?.cells ?? [];
  }

  /** @internal */
  get extras(): ObjectExtras {
    const { id, data } = this;
    const kept = this.getAttributeNames().filter((name) => KEPT_ATTRIBUTE.test(name));
    const attributes = Object.fromEntries(kept.map((name) => [name, this.getAttribute(name)!]));
    if (this.name) attributes.name = this.name;
    if (this.groups.length) attributes.groups = this.groups.join(' ');
    return { ...(id && { id }), ...(Object.keys(attributes).length && { attributes }), data };
  }

  set extras({ id = '', attributes = {}, data }: ObjectExtras) {
    const wanted = { ...attributes, ...(id && { id }) };
    for (const name of Object.keys(this.extras.attributes ?? {})) if (!(name in wanted)) this.removeAttribute(name);
    if (!id) this.removeAttribute('id');
    for (const [name, value] of Object.entries(wanted)) this.setAttribute(name, value);
    this.name = attributes.name ?? '';
    this.groups = asList.parse(attributes.groups) ?? [];
    this.data = data;
  }

  /** @internal Dims it while a copy of it is being moved. */
  set isLifted(isLifted: boolean) {
    this.#isLifted = isLifted;
    this.invalidatePlacement();
  }

  /** @internal */
  override get extent(): Readonly<Point> {
    return this.blueprint?.footprint.extent ?? super.extent;
  }

  /** @internal */
  override get isRigid(): boolean {
    return true;
  }

  /** @internal */
  override get startsPreview(): boolean {
    return this.hasMeta('preview');
  }

  /** @internal Takes a placement in the scene's cells, as one change. */
  standAt({ type, x, y, rotation, flipX, flipY, owner }: Placement): void {
    const origin = this.#origin;
    this.#isBatching = true;
    this.type = type;
    this.setAttribute('x', `${x - Math.round(origin.x)}`);
    this.setAttribute('y', `${y - Math.round(origin.y)}`);
    Object.assign(this, { rotation, flipX, flipY, owner });
    this.#isBatching = false;
    this.refresh();
  }

  /** @internal Brings its look and the occupancy up to date. */
  refresh(): void {
    const player = this.#player;
    if (!player || this.#isBatching) return;
    const placeable = this.#includesItself ? null : this.placeable;
    if (placeable || this.blueprint?.name !== this.type) {
      this.blueprint = placeable?.blueprint;
      this.#stamp(placeable);
    }
    this.invalidatePlacement();
    if (!this.hasMeta('placed')) return;
    const { blueprint, id } = this;
    const placement = this.#standing;
    const cells = blueprint ? cellsOf(player.ground, blueprint, placement) : [];
    player.occupancy.set(this, blueprint ? { ...placement, object: this, id, blueprint, cells } : null);
  }

  override getRuntimeIssues(): string[] {
    const { type, blueprint } = this;
    const player = this.#player;
    if (!player) return [];
    if (this.#includesItself)
      return [`The placeable "${type}" includes itself. Remove the <iso-object> from its look.`];
    if (!blueprint)
      return [`There is no placeable "${type}". Add <iso-placeable name="${type}">, or correct the type.`];
    const obstacle = this.cells.map((cell) => obstacleAt(player.occupancy, cell, blueprint.layer, this)).find(Boolean);
    if (obstacle) {
      const where = `The "${type}" at (${this.x}, ${this.y}) overlaps the "${obstacle.type}" at (${obstacle.x}, ${obstacle.y})`;
      return [`${where}. Move one, or give one placeable a layer.`];
    }
    const around = this.hasMeta('placed') && this.getParent()?.placement.global;
    return around && (around.a !== 1 || around.d !== 1)
      ? ['A node around it is turned, flipped or scaled, which placed objects do not follow. Turn the object itself.']
      : [];
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'id') this.refresh();
  }

  /** @internal */
  override onSceneEnter(): void {
    const { workshop, occupancy } = (this.#player = playerOf(this));
    // In a preview or in another object it is only a part, and takes no cells.
    if (!this.isInPreview && !this.#outerObjects.length) this.setMeta('placed', true);
    workshop.objects.add(this);
    this.refresh();
    this.addExitTask(() => {
      this.#player = undefined;
      if (this.hasMeta('placed')) workshop.noteLoss();
      this.removeMeta('placed');
      workshop.objects.delete(this);
      occupancy.set(this, null);
    });
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (OCCUPYING.has(property)) this.refresh();
    else this.#player?.workshop.noteChange();
  }

  /** @internal A node around it may have moved. */
  override onPlacementChange(): void {
    const occupant = this.#player?.occupancy.get(this);
    if (occupant && !samePlacement(occupant, this.#standing)) this.refresh();
  }

  /** @internal */
  override amendPlacement(placement: NodePlacement): void {
    if (this.#isLifted) placement.opacity *= LIFTED_OPACITY;
    if (!this.blueprint || !this.hasMeta('placed')) return;
    standOnFootprint(placement, this.scene!.space, this.blueprint.footprint, this.#pose);
  }

  /** Where its parent has its (0, 0), in the scene's cells. */
  get #origin(): Cell {
    return this.getParent()?.toGlobal({ x: 0, y: 0 }) ?? { x: 0, y: 0 };
  }

  /** It may be between cells while a tween moves it. */
  get #pose(): Cell & Facing {
    const { x, y } = this.#origin;
    return { x: x + this.x, y: y + this.y, rotation: this.rotation, flipX: this.flipX, flipY: this.flipY };
  }

  get #standing(): Placement {
    const pose = this.#pose;
    return placementOf({ ...pose, ...nearestCell(pose), type: this.type, owner: this.owner || this.#player!.owner });
  }

  get #outerObjects(): IsoObject[] {
    const outer = [];
    for (let node = this.getParent(); node; node = node.getParent()) if (node instanceof IsoObject) outer.push(node);
    return outer;
  }

  get #includesItself(): boolean {
    return this.#outerObjects.some(({ type }) => type === this.type);
  }

  #stamp(placeable: IsoPlaceable | null): void {
    if (placeable && placeable.lookVersion === this.#lookVersion) return;
    this.#lookVersion = placeable?.lookVersion;
    for (const child of [...this.children]) if (child.hasAttribute(LOOK_MARK)) child.remove();
    const look = placeable?.copyLook() ?? [];
    for (const part of look) part.setAttribute(LOOK_MARK, '');
    this.prepend(...look);
  }
}

define('iso-object', IsoObject);

declare global {
  interface HTMLElementTagNameMap {
    'iso-object': IsoObject;
  }
}
