import type { Observable } from 'rxjs';
import { IsoError } from '../../src/errors.js';
import { sameCell, type Cell } from '../../src/grid/cell.js';
import { COMPASS, type Compass } from '../../src/grid/orientation.js';
import { modulo, type Point } from '../../src/math/vectors.js';
import type { Navigation } from '../../src/navigation/navigation.js';
import type { PathOptions } from '../../src/navigation/pathfinder.js';
import { seededRandom } from '../../src/navigation/random.js';
import { Stride, turnToward } from '../../src/navigation/stride.js';
import { Walk } from '../../src/navigation/walk.js';
import { asBoolean, asKeyword, asList, asNumber, asText } from '../../src/runtime/values.js';
import type { IsoSprite } from '../projection/iso-sprite.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { flushTree } from '../runtime/entry.js';
import { IsoNode } from '../runtime/iso-node.js';
import { describe, warn } from '../runtime/warn.js';
import { cellOf } from './move-node.js';
import { SceneNavigation } from './scene-navigation.js';

export interface WalkerEvent {
  cell: Cell;
}

export interface WalkerBlock extends WalkerEvent {
  goal: Cell;
}

interface Order {
  goal: Cell;
  options: PathOptions | undefined;
  isPlanned: boolean;
  finish(hasArrived: boolean): void;
}

/**
 * Walks from cell to cell, carrying its children as its look. It turns them to face the way that it goes.
 *
 * @fires iso-path - It has a new path. `detail` lists the cells, and is empty once the journey is over.
 * @fires iso-cell-entered - It crossed onto `detail.cell`.
 * @fires iso-arrived - It reached its goal, and stands on `detail.cell`.
 * @fires iso-blocked - There is no way from `detail.cell` to `detail.goal`.
 */
export class IsoWalker extends IsoNode {
  /** Cells a second. */
  @attribute(asNumber({ min: 0, max: 1000 }), 2) declare speed: number;
  /** Roams while it has no goal. */
  @attribute(asBoolean, false) declare wander: boolean;
  /** The only kinds of cell that it stands on: names or classes of tiles, types of objects, or properties. */
  @attribute(asList, []) declare on: readonly string[];
  /** The compass point on the screen that it faces. It follows the walk. */
  @attribute(asKeyword(COMPASS), null) declare facing: Compass | null;
  /** The player that it belongs to. Unless it is given, its injector's is filled in. */
  @attribute(asText, '', { reflect: true }) declare owner: string;
  /** Walkers with the same seed make the same choices. By default they are numbered as they first choose. */
  @attribute(asText, '') declare seed: string;

  readonly #path = this.createSignal<readonly Cell[]>('path', { initial: [] });
  readonly #cellEntered = this.createSignal<WalkerEvent>('cellEntered');
  readonly #arrived = this.createSignal<WalkerEvent>('arrived');
  readonly #blocked = this.createSignal<WalkerBlock>('blocked');
  /** The cells of the path that it follows, each time that one is planned; none while it has no goal. */
  readonly path$: Observable<readonly Cell[]> = this.#path.observable;
  /** Fires as it crosses onto each cell. */
  readonly cellEntered$: Observable<WalkerEvent> = this.#cellEntered.observable;
  /** Fires when it reaches its goal. */
  readonly arrived$: Observable<WalkerEvent> = this.#arrived.observable;
  /** Fires when there is no way to its goal, at the outset or after a change. */
  readonly blocked$: Observable<WalkerBlock> = this.#blocked.observable;

  #world!: SceneNavigation;
  #navigation: Navigation | undefined;
  #version = -1;
  #walk: Walk | null = null;
  /** The last step that was shown to its end. */
  #finished: Stride | undefined;
  #order: Order | null = null;
  #random: (() => number) | undefined;
  /** Where the walk last put it, in the scene's cells. Anywhere else, someone has moved it. */
  #position: Point = { x: NaN, y: NaN };
  /** The part of `z` that carries it over a ledge. */
  #lift = 0;
  #isWriting = false;
  #isReportingBlock = false;
  #scopeOwner = '';
  #wasPlaced = false;
  #isStriding = false;

  /** The cell that it is on. Only for a walker in a scene. */
  get cell(): Cell {
    return this.#isOnWalk ? this.#walk!.cell : cellOf(this);
  }

  /** Where it is going, or `null`. */
  get goal(): Cell | null {
    return this.#order?.goal ?? null;
  }

  /** Whether it has a goal or is between cells. */
  get isMoving(): boolean {
    return !!this.#order || !!this.#walk?.isMoving;
  }

  /** @internal */
  override get isRigid(): boolean {
    return true;
  }

  /** Walks to a cell. Resolves to whether it arrived: false if it was blocked, stopped, redirected or removed. */
  moveTo(cell: Cell, options?: PathOptions): Promise<boolean> {
    if (!Number.isInteger(cell?.x) || !Number.isInteger(cell.y)) {
      const message = `${describe(this)} cannot walk to (${cell?.x}, ${cell?.y}). Give a cell, such as {x: 3, y: 4}.`;
      throw new IsoError('bad-option', message, { node: this });
    }
    if (!this.scene) flushTree(true);
    this.#order?.finish(false);
    const arrival = new Promise<boolean>((finish) => {
      this.#order = { goal: { x: cell.x, y: cell.y }, options, isPlanned: false, finish };
    });
    this.setProcessInternal(true);
    // A listener that tries again at each failure gets one try a frame.
    if (this.scene && !this.#isReportingBlock) this.#prepare();
    return arrival;
  }

  /** Gives up its goal, and finishes the step under way. */
  stop(): void {
    this.#walk?.stop();
    this.#endOrder(false);
  }

  /** Puts it on a cell at once. Returns false, and leaves it be, if it cannot stand there. */
  placeAt(cell: Cell): boolean {
    cellOf(this);
    const { navigation } = this.#world;
    if (!navigation.is(cell, 'walkable') || !this.#allows(cell)) return false;
    this.stop();
    this.globalPosition = navigation.wrapCell(cell);
    return true;
  }

  /** @internal */
  override onSceneEnter(): void {
    this.#world = SceneNavigation.of(this.scene!);
    if (!this.owner || this.owner === this.#scopeOwner) this.owner = this.#scopeOwner = this.services.owner;
    this.#world.changed$.pipe(this.untilExit()).subscribe(() => this.#wake());
    this.#wake();
  }

  /** @internal */
  override onSceneReady(): void {
    this.#animate(false);
    this.childEntered$.pipe(this.untilExit()).subscribe(() => this.#animate(this.#isStriding));
  }

  /** @internal */
  override onSceneExit(): void {
    this.#world.units.set(this, null);
    this.#dropWalk();
    // One that is only being moved in the page keeps its goal.
    if (!this.isConnected) this.#endOrder(false);
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (this.#isWriting) return;
    if (property === 'x' || property === 'y') this.#dropWalk();
    else if (property === 'facing') this.#face();
    else if (property === 'seed') this.#random = undefined;
    else if (property === 'on') this.#version = -1;
    this.#wake();
  }

  /** @internal */
  override onPlacementChange(): void {
    if (this.isInPreview || this.#isOnWalk) return;
    this.#dropWalk();
    // Here as well as in each frame, since a paused scene has none.
    if (!this.#world.isLoading) this.#keepToKind(this.#world.navigation);
    this.#world.units.set(this, this.cell);
    this.#face();
    this.#wake();
  }

  /** @internal */
  override onProcess(delta: number): void {
    const walk = this.#prepare();
    if (!walk) return this.setProcessInternal(!!this.#order || this.#world.isLoading);
    const distance = this.speed * delta;
    const isMoving = walk.advance(distance);
    if (walk !== this.#walk) return;
    this.#follow(walk, distance);
    if (this.#isStriding !== (walk.isMoving && this.speed > 0)) this.#animate(!this.#isStriding);
    if (!isMoving && !this.#order) this.setProcessInternal(false);
  }

  /** False once a script or a parent has moved it, or the map was replaced. */
  get #isOnWalk(): boolean {
    if (!this.#walk || this.#navigation !== this.#world.navigation) return false;
    const { x, y } = this.placement.global;
    return Math.abs(x - this.#position.x) + Math.abs(y - this.#position.y) < 1e-6;
  }

  /** Sprites walk in step with it, unless their own markup says whether they play. */
  #animate(isStriding: boolean): void {
    this.#isStriding = isStriding;
    for (const sprite of this.querySelectorAll<IsoSprite>('iso-sprite:not([playing])')) sprite.playing = isStriding;
  }

  #wake(): void {
    if (this.#order || this.wander || this.on.length) this.setProcessInternal(true);
  }

  #allows(cell: Cell): boolean {
    return !this.on.length || this.on.some((kind) => this.#world.navigation.is(cell, kind));
  }

  #nextRandom(): number {
    return (this.#random ??= seededRandom(this.seed || this.#world.seeds++))();
  }

  /** Brings the walk up to date with the map and the goal. It is `null` while there is none to take. */
  #prepare(): Walk | null {
    const { navigation, version, isLoading } = this.#world;
    if (isLoading || this.isInPreview) return null;
    if (navigation !== this.#navigation) this.#dropWalk();
    this.#navigation = navigation;
    if (!this.#walk || version !== this.#version) {
      this.#version = version;
      this.#walk?.review();
      this.#keepToKind(navigation);
    }
    const walk = (this.#walk ??= this.#createWalk(navigation));
    const order = this.#order;
    if (order && !order.isPlanned) {
      order.isPlanned = true;
      try {
        walk.start(order.goal, order.options);
      } catch (error) {
        this.#endOrder(false);
        throw error;
      }
    }
    return this.#walk;
  }

  #createWalk(navigation: Navigation): Walk {
    const { cell } = this;
    this.#position = this.globalPosition;
    this.#world.units.set(this, cell);
    const walk: Walk = new Walk(navigation, cell, {
      allows: (next) => this.#allows(next),
      wanders: () => this.wander,
      random: () => this.#nextRandom(),
      planned: (cells) => this.#path.emit(cells),
      entered: (next) => {
        this.#follow(walk, 0);
        this.#world.units.set(this, next);
        this.#cellEntered.emit({ cell: next });
      },
      ended: (goal, hasArrived) => {
        if (hasArrived) this.#follow(walk, 0);
        this.#endOrder(hasArrived);
        if (hasArrived) return this.#arrived.emit({ cell: walk.cell });
        this.#isReportingBlock = true;
        this.#blocked.emit({ cell: walk.cell, goal });
        this.#isReportingBlock = false;
      },
    });
    return walk;
  }

  /** A walker that finds itself off its kind of cell goes to the nearest that there is. */
  #keepToKind(navigation: Navigation): void {
    const cell = this.#walk?.stride?.to ?? this.cell;
    const wasPlaced = this.#wasPlaced;
    const fits = (place: Cell): boolean => this.#allows(place) && navigation.is(place, 'walkable');
    if (!this.on.length) return;
    const isAnywhere = !wasPlaced && !this.x && !this.y && !this.hasAttribute('x') && !this.hasAttribute('y');
    const cells = isAnywhere || !fits(cell) ? this.#world.cellsOf(this.on) : [cell];
    if (!cells.length) return;
    this.#wasPlaced = true;
    const distanceTo = (other: Cell): number => navigation.distance(cell, other, 'euclidean');
    const target = isAnywhere
      ? cells[Math.floor(this.#nextRandom() * cells.length)]
      : cells.reduce((best, other) => (distanceTo(other) < distanceTo(best) ? other : best));
    if (sameCell(target, cell)) return;
    if (!wasPlaced && !isAnywhere) {
      warn(
        this,
        `can stand only on ${this.on.join(' or ')}, which (${cell.x}, ${cell.y}) is not. It starts on the nearest.`,
      );
    }
    this.#dropWalk();
    this.globalPosition = target;
  }

  /** Shows where the walk has got to. */
  #follow({ stride }: Walk, distance: number): void {
    if (!stride || stride === this.#finished) return;
    if (stride.isDone) this.#finished = stride;
    const { position } = stride;
    const parent = this.getParent()!;
    const { x, y } = parent === this.scene ? position : parent.toLocal(position);
    const lift = stride.height - this.scene!.space.groundHeight(position.x, position.y);
    this.#isWriting = true;
    this.#position = position;
    this.x = x;
    this.y = y;
    this.#setLift(lift);
    if (this.facing !== stride.facing) this.facing = stride.facing;
    const rotation = this.#rotationAlong(stride, parent);
    if (rotation !== this.rotation)
      this.rotation = turnToward(this.rotation, rotation, stride.isDone ? Infinity : distance);
    this.#isWriting = false;
  }

  #face(): void {
    if (!this.facing) return;
    const { navigation } = this.#world;
    const { cell } = this;
    this.rotation = this.#rotationAlong(new Stride(navigation, cell, navigation.orientation.step(cell, this.facing)));
  }

  #rotationAlong({ heading: { x, y } }: Stride, parent = this.getParent()!): number {
    const { a, b, c, d } = parent.placement.global;
    const mirror = Math.sign(a * d - b * c);
    const degrees = (Math.atan2((y * a - x * b) * mirror, (x * d - y * c) * mirror) * 180) / Math.PI;
    return modulo(Math.round(degrees), 360);
  }

  #setLift(lift: number): void {
    if (lift === this.#lift) return;
    // Rounding would otherwise pile up over a long walk.
    this.z = Math.round((this.z - this.#lift) * 1e9) / 1e9 + lift;
    this.#lift = lift;
  }

  #dropWalk(): void {
    this.#walk?.abandon();
    this.#walk = null;
    this.#setLift(0);
    if (this.#isStriding) this.#animate(false);
    if (this.#order) this.#order.isPlanned = false;
  }

  #endOrder(hasArrived: boolean): void {
    this.#order?.finish(hasArrived);
    this.#order = null;
    if (this.#path.value.length) this.#path.emit([]);
  }
}

define('iso-walker', IsoWalker);

declare global {
  interface HTMLElementTagNameMap {
    'iso-walker': IsoWalker;
  }
  interface GlobalEventHandlersEventMap {
    'iso-path': CustomEvent<readonly Cell[]>;
    'iso-cell-entered': CustomEvent<WalkerEvent>;
    'iso-arrived': CustomEvent<WalkerEvent>;
    'iso-blocked': CustomEvent<WalkerBlock>;
  }
}
