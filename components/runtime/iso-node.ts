import { takeUntil, type MonoTypeOperatorFunction, type Observable } from 'rxjs';
import { IsoError } from '../../src/errors.js';
import type { Point, Point3 } from '../../src/math/vectors.js';
import type { CellPosition } from '../../src/render/space.js';
import { actionsToken, type ActionMap } from '../../src/runtime/actions.js';
import type { Container } from '../../src/runtime/container.js';
import { formatMessage, type MessageValues } from '../../src/runtime/settings.js';
import { Signal, type SignalOptions } from '../../src/runtime/signal.js';
import type { Tween } from '../../src/runtime/tween.js';
import { asBoolean, asKeyword, asList, asNumber, asText } from '../../src/runtime/values.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { adoptOwnProperties, applyAttribute, attribute, attributeNames } from './attribute.js';
import { define } from './define.js';
import { leave, recheck, scheduleEntry } from './entry.js';
import { linksBelow } from './flat-tree.js';
import type { IsoInputEvent } from './input-event.js';
import { Link } from './link.js';
import type { LoadWork } from './loads.js';
import { NodeCallbacks } from './node-callbacks.js';
import { parentOf, resolvePath } from './node-path.js';
import type { Placement } from './placement.js';
import { PROCESS_MODES, type ProcessMode } from './processing.js';
import { describe } from './warn.js';

const PLACING = new Set(['x', 'y', 'z', 'rotation', 'scale', 'flipX', 'flipY', 'opacity', 'zIndex']);

/**
 * A member of a scene's tree. Use it to group other nodes, or extend it to add behaviour.
 *
 * @fires iso-click - A drawn node was clicked or tapped. `detail` is the input event, with `node` and `cell`.
 * @fires iso-pointer-down - A pointer was pressed on a drawn node.
 * @fires iso-pointer-up - A pointer was released on a drawn node.
 * @fires iso-pointer-enter - The pointer came onto a drawn node.
 * @fires iso-pointer-leave - The pointer left a drawn node.
 */
export class IsoNode extends NodeCallbacks {
  /** What `getNode` finds it by. Without one, its `id` serves. */
  @attribute(asText, '') declare name: string;
  /** The groups that it belongs to. */
  @attribute(asList, []) declare groups: readonly string[];
  /** In cells, from its parent. */
  @attribute(asNumber(), 0) declare x: number;
  /** In cells, from its parent. */
  @attribute(asNumber(), 0) declare y: number;
  /** Height above its parent or the ground. One unit is half a cell's width. */
  @attribute(asNumber(), 0) declare z: number;
  /** Degrees clockwise, seen from above. */
  @attribute(asNumber(), 0) declare rotation: number;
  /** A factor on its size and its children's places. */
  @attribute(asNumber({ min: 0 }), 1) declare scale: number;
  /** Mirrors it along x. */
  @attribute(asBoolean, false) declare flipX: boolean;
  /** Mirrors it along y. */
  @attribute(asBoolean, false) declare flipY: boolean;
  /** From 0 to 1, multiplied by its parent's. */
  @attribute(asNumber({ min: 0, max: 1 }), 1) declare opacity: number;
  /** A higher one draws in front, whatever the depth. It is added to its parent's. */
  @attribute(asNumber(), 0) declare zIndex: number;
  /** Lower ones process first; ties go in tree order. */
  @attribute(asNumber(), 0) declare processPriority: number;
  /** Whether it processes and takes input while the scene is paused, while it is not, always or never. */
  @attribute(asKeyword(PROCESS_MODES), 'inherit') declare processMode: ProcessMode;
  /** How fast time passes for it and its descendants. */
  @attribute(asNumber({ min: 0 }), 1) declare timeScale: number;

  readonly #link = new Link(this);
  #meta: Map<string, unknown> | undefined;
  #isQueuedForDeletion = false;
  #wasConnected = false;

  static override get observedAttributes(): string[] {
    return [...(super.observedAttributes ?? []), ...attributeNames(this.prototype), 'hidden'];
  }

  /** The scene that it is in. */
  get scene(): IsoScene | null {
    return this.#link.tree?.scene ?? null;
  }

  /** The container of its scope. Only a node in a scene has one. */
  get services(): Container {
    const scope = this.#link.ownScope ?? this.#link.scope;
    if (scope) return scope.container;
    throw new IsoError('not-in-tree', `${describe(this)} is not in a scene yet. Wait for enterTree() or ready().`);
  }

  /** The named input actions of its scope. */
  get actions(): ActionMap {
    return this.services.get(actionsToken);
  }

  /** Fires after `enterTree`. */
  get treeEntered$(): Observable<IsoNode> {
    return this.#observe('treeEntered');
  }

  /** Fires after `ready`. */
  get ready$(): Observable<IsoNode> {
    return this.#observe('ready');
  }

  /** Fires after `exitTree`, while it is still in the scene. */
  get treeExiting$(): Observable<IsoNode> {
    return this.#observe('treeExiting');
  }

  /** Fires once it has left the scene. */
  get treeExited$(): Observable<IsoNode> {
    return this.#observe('treeExited');
  }

  /** Gives each child that enters. */
  get childEntered$(): Observable<IsoNode> {
    return this.#observe('childEntered');
  }

  /** Gives each child that is leaving. */
  get childExiting$(): Observable<IsoNode> {
    return this.#observe('childExiting');
  }

  /** Clicks and taps on it or a descendant. */
  get click$(): Observable<IsoInputEvent> {
    return this.#observe('click');
  }

  /** Presses on it or a descendant. */
  get pointerDown$(): Observable<IsoInputEvent> {
    return this.#observe('pointerDown');
  }

  /** Releases on it or a descendant. */
  get pointerUp$(): Observable<IsoInputEvent> {
    return this.#observe('pointerUp');
  }

  /** The pointer came onto it or a descendant. */
  get pointerEnter$(): Observable<IsoInputEvent> {
    return this.#observe('pointerEnter');
  }

  /** The pointer left it or a descendant. */
  get pointerLeave$(): Observable<IsoInputEvent> {
    return this.#observe('pointerLeave');
  }

  /** Its position in the scene's cells. */
  get globalPosition(): Point3 {
    return parentOf(this.#link)?.node.toGlobal(this) ?? { x: this.x, y: this.y, z: this.z };
  }

  set globalPosition(position: CellPosition) {
    const wanted = { x: position.x, y: position.y, z: position.z ?? this.globalPosition.z };
    ({ x: this.x, y: this.y, z: this.z } = parentOf(this.#link)?.node.toLocal(wanted) ?? wanted);
  }

  /** @internal */
  get placement(): Readonly<Placement> {
    return this.#link.placement.update();
  }

  /** @internal The map pixel at the centre of its base. Only for a node in a scene. */
  get mapPosition(): Point {
    const { x, y, z } = this.placement.world.apply(this.extent.x / 2, this.extent.y / 2);
    return this.scene!.space.project(x, y, z);
  }

  /** @internal Rises in tree order. It changes as nodes come and go, so read it afresh. */
  get treeOrder(): number {
    return this.#link.order;
  }

  /** @internal */
  get isInPreview(): boolean {
    return !!this.#link.tree && this.#link.isPreview;
  }

  isInsideTree(): boolean {
    return !!this.#link.tree;
  }

  /** False if it or an ancestor is `hidden`. */
  isVisibleInTree(): boolean {
    return this.placement.visible;
  }

  getParent(): IsoNode | null {
    return parentOf(this.#link)?.node ?? null;
  }

  getChildren(): IsoNode[] {
    return linksBelow(this).map(({ node }) => node);
  }

  /** The node at a path such as `'a/b'`, `'../c'`, `'%unique'` or `'/from/the/scene'`. It throws if there is none. */
  getNode<Found extends IsoNode = IsoNode>(path: string): Found {
    const found = this.getNodeOrNull<Found>(path);
    if (found) return found;
    const message = `${describe(this)} has no node at "${path}". Each step must be a node's name, "..", or "%name".`;
    throw new IsoError('node-not-found', message, { node: this });
  }

  getNodeOrNull<Found extends IsoNode = IsoNode>(path: string): Found | null {
    return (resolvePath(this.#link, path)?.node ?? null) as Found | null;
  }

  /** Turns a point in its children's cells into the scene's. */
  toGlobal({ x, y, z }: CellPosition): Point3 {
    return this.placement.global.apply(x, y, z);
  }

  /** Turns a point in the scene's cells into its children's. */
  toLocal({ x, y, z }: CellPosition): Point3 {
    return this.placement.global.applyInverse(x, y, z);
  }

  addToGroup(group: string): void {
    if (!this.isInGroup(group)) this.groups = [...this.groups, group];
  }

  removeFromGroup(group: string): void {
    this.groups = this.groups.filter((other) => other !== group);
  }

  isInGroup(group: string): boolean {
    return this.groups.includes(group);
  }

  setMeta(key: string, value: unknown): void {
    (this.#meta ??= new Map()).set(key, value);
  }

  getMeta<T = unknown>(key: string, fallback?: T): T | undefined {
    return this.hasMeta(key) ? (this.#meta!.get(key) as T) : fallback;
  }

  hasMeta(key: string): boolean {
    return !!this.#meta?.has(key);
  }

  removeMeta(key: string): void {
    this.#meta?.delete(key);
  }

  getMetaList(): string[] {
    return [...(this.#meta?.keys() ?? [])];
  }

  /** Makes `ready` run again the next time that it enters. */
  requestReady(): void {
    this.#link.needsReady = true;
  }

  /** Turns `process` off, or on again. */
  setProcess(enabled: boolean): void {
    this.#link.processing.wantsProcess = enabled;
    this.#link.processing.refresh();
  }

  /** Turns `physicsProcess` off, or on again. */
  setPhysicsProcess(enabled: boolean): void {
    this.#link.processing.wantsPhysics = enabled;
    this.#link.processing.refresh();
  }

  /** Whether its process mode lets it run now. */
  canProcess(): boolean {
    return this.#link.processing.isRunning;
  }

  /** Runs `draw` again before the next frame. */
  queueRedraw(): void {
    this.#link.drawing?.redraw();
  }

  /** Removes it at the end of the frame, and kills its tweens. Calling it again does no harm. */
  queueFree(): void {
    if (this.#isQueuedForDeletion) return;
    this.#isQueuedForDeletion = true;
    this.callDeferred(() => {
      this.remove();
      this.#link.processing.killTweens();
      this.#isQueuedForDeletion = false;
    });
  }

  isQueuedForDeletion(): boolean {
    return this.#isQueuedForDeletion;
  }

  /** Calls a function, or a method by name, at the end of the frame. */
  callDeferred(method: string | ((...args: never[]) => void), ...args: unknown[]): void {
    const { tree } = this.#link;
    const call = (): void =>
      Reflect.apply(typeof method === 'string' ? Reflect.get(this as object, method) : method, this, args);
    if (!tree) return queueMicrotask(call);
    tree.loop.defer(() => {
      try {
        call();
      } catch (error) {
        tree.reportCallback(error, this, `callDeferred(${typeof method === 'string' ? method : method.name})`);
      }
    });
  }

  /** A tween that runs only while this node can process. */
  createTween(): Tween {
    return this.#link.processing.createTween();
  }

  /** A signal of your own. `createSignal('healthChanged')` is also the event `iso-health-changed`. */
  createSignal<T = void>(name: string, options?: SignalOptions<T>): Signal<T> {
    return new Signal(this, name, options);
  }

  /** An RxJS operator that ends a subscription when this node leaves its scene. */
  untilExit<T>(): MonoTypeOperatorFunction<T> {
    return takeUntil(this.treeExited$);
  }

  override connectedCallback(): void {
    if (!this.#wasConnected) adoptOwnProperties(this);
    this.#wasConnected = true;
    super.connectedCallback();
    scheduleEntry(this.#link);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leave(this.#link);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name !== 'hidden') return applyAttribute(this, name, text);
    // The browser hides whatever has the attribute, so "false" has to go.
    if (text?.trim().toLowerCase() === 'false') return this.removeAttribute(name);
    this.#link.isHidden = text !== null;
    this.invalidatePlacement();
  }

  /** @internal */
  onAttributeChange(property: string): void {
    const link = this.#link;
    if (!link.tree) return;
    if (PLACING.has(property)) link.placement.invalidate();
    else if (property === 'groups' && !link.isPreview) link.tree.regroup(link);
    else if (property === 'timeScale' || property.startsWith('process')) link.processing.inherit();
    link.call('onSceneAttributeChange', property);
  }

  /** @internal */
  invalidatePlacement(): void {
    this.#link.placement.invalidate();
  }

  /** @internal Turns `onProcess` on or off. */
  setProcessInternal(enabled: boolean): void {
    if (this.#link.processing.wantsInternal === enabled) return;
    this.#link.processing.wantsInternal = enabled;
    this.#link.processing.refresh();
  }

  /** @internal Runs when the node next leaves, the last added first. */
  addExitTask(cleanup: () => void): void {
    this.#link.addCleanup(cleanup);
  }

  /**
   * @internal Work that `settled()` waits for. A failure rejects it, reaches `error$` and shows with a retry button.
   * The signal aborts when the node leaves or starts another load with the same key.
   */
  runLoad(work: LoadWork, key = ''): void {
    this.#link.tree?.loads.run(this, key, work);
  }

  /** @internal Says that `holdsChildrenBack` changed. */
  refreshChildren(): void {
    if (this.holdsChildrenBack) this.#link.exitChildren();
    recheck(this);
  }

  /** @internal A built-in string, or the page's replacement for it. */
  formatMessage(key: string, english: string, values?: MessageValues): string {
    return formatMessage((this.#link.ownScope ?? this.#link.scope)?.container.settings, key, english, values);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this;
  }

  #observe<T>(name: string): Observable<T> {
    return this.#link.signal<T>(name).observable;
  }
}

define('iso-node', IsoNode);

declare global {
  interface HTMLElementTagNameMap {
    'iso-node': IsoNode;
  }
  interface GlobalEventHandlersEventMap {
    'iso-click': CustomEvent<IsoInputEvent>;
    'iso-pointer-down': CustomEvent<IsoInputEvent>;
    'iso-pointer-up': CustomEvent<IsoInputEvent>;
    'iso-pointer-enter': CustomEvent<IsoInputEvent>;
    'iso-pointer-leave': CustomEvent<IsoInputEvent>;
  }
}
