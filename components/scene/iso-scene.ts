import type { Observable } from 'rxjs';
import { IsoError, messageOf } from '../../src/errors.js';
import type { Cell } from '../../src/grid/cell.js';
import { createOrientation } from '../../src/grid/create-orientation.js';
import type { Point } from '../../src/math/vectors.js';
import { Camera, type CameraView } from '../../src/render/camera.js';
import { Space, type CellPosition } from '../../src/render/space.js';
import { Stage } from '../../src/render/stage.js';
import { FrameLoop, type FrameInfo } from '../../src/runtime/frame-loop.js';
import { gridSettings } from '../../src/runtime/settings.js';
import { asBoolean, asKeyword, asNumber, asText, type Kind } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { flushTree, scheduleEntry } from '../runtime/entry.js';
import { links } from '../runtime/flat-tree.js';
import type { PickResult } from '../runtime/input-event.js';
import type { IsoNode } from '../runtime/iso-node.js';
import { Loads } from '../runtime/loads.js';
import { SceneTree } from '../runtime/scene-tree.js';
import { describe, isFirst } from '../runtime/warn.js';
import { AddOns } from './add-ons.js';
import { Chrome } from './chrome.js';
import { Clock } from './clock.js';
import { Framing } from './framing.js';
import { Inputs, type CellClick, type CellHover } from './inputs.js';
import { ScenePipeline } from './pipeline.js';
import { settle } from './settle.js';
import type { SnapshotOptions } from './snapshot.js';
import { Viewport } from './viewport.js';

export interface SceneStats {
  /** Frames drawn so far. */
  frames: number;
  /** The memory that this scene's baked bitmaps hold. */
  cacheBytes: number;
}

const asCursor: Kind<boolean | 'blink'> = {
  expected: 'no value, "blink" or "false"',
  parse: (input, name) => asKeyword(['blink']).parse(input) ?? asBoolean.parse(input, name),
};

/**
 * The root of a node tree, and the canvas that it draws on.
 *
 * @fires iso-cell-click - A cell of the map was clicked, tapped or chosen by Enter. `detail` has `cell` and `node`.
 * @fires iso-cell-hover - The pointer or the keyboard's cursor moved to `detail.cell`, which is `null` off the map.
 * @fires iso-camera-change - The view changed. `detail` has `x`, `y` and `zoom`.
 * @fires iso-error - A load or a callback failed. `detail` is the `IsoError`.
 * @slot - Nodes, and HTML to lay over the picture.
 * @slot fallback - Shows only where scripts do not run.
 * @csspart surface - The focusable box that holds the canvases.
 * @csspart poster - The picture shown while loading.
 * @csspart progress - The bar shown during a slow load.
 * @csspart hint - The note on how to zoom.
 * @csspart error - The notice of a failed load.
 * @cssprop --iso-accent - The colour of the progress bar and of built-in controls.
 * @cssprop --iso-focus-color - The colour of focus rings.
 * @cssprop --iso-font - The font family of built-in text.
 * @cssprop --iso-cursor - The pointer's CSS cursor over the picture.
 * @cssprop --iso-background - The background in full screen, where the map has none.
 */
export class IsoScene extends ScenePipeline {
  /** The scene's accessible name. */
  @attribute(asText, '') declare label: string;
  /** A logical width in pixels. The view is scaled to fit the element's box. */
  @attribute(asNumber({ above: 0 }), null) declare width: number | null;
  /** A logical height in pixels. With `width` it also sets the default aspect ratio. */
  @attribute(asNumber({ above: 0 }), null) declare height: number | null;
  /** Whether scaled art is filtered. `auto` keeps whole-number zooms crisp and filters when shrinking. */
  @attribute(asKeyword(['auto', 'on', 'off']), 'auto') declare smoothing: 'auto' | 'on' | 'off';
  /** Stops time: animations, timers, tweens and the nodes whose process mode obeys it. */
  @attribute(asBoolean, false, { reflect: true }) declare paused: boolean;
  /** `cooperative` leaves the plain wheel and one finger to the page; `greedy` takes them; `static` takes nothing. */
  @attribute(asKeyword(['cooperative', 'greedy', 'static']), 'cooperative')
  declare gestures: 'cooperative' | 'greedy' | 'static';
  /** Shows the hovered cell, and lets the arrow keys move it. `blink` blinks it. */
  @attribute(asCursor, false) declare cursor: boolean | 'blink';
  /** `lazy` loads nothing until the scene is near the window. */
  @attribute(asKeyword(['eager', 'lazy']), 'eager') declare loading: 'eager' | 'lazy';
  /** A picture to show until the scene has loaded. */
  @attribute(asText, '') declare poster: string;
  /** Adds zoom, reset, full screen and layer buttons. */
  @attribute(asBoolean, false) declare controls: boolean;
  /** Keeps the view and the open marker in the page's address. */
  @attribute(asBoolean, false) declare deepLink: boolean;

  /** @internal */
  readonly space = new Space();
  /** @internal */
  readonly chrome: Chrome = new Chrome(this);
  /** @internal */
  readonly viewport: Viewport = new Viewport(this);
  /** @internal */
  readonly framing: Framing = new Framing(this);
  /** @internal */
  readonly clock: Clock = new Clock(this);
  /** @internal */
  readonly inputs: Inputs = new Inputs(this);
  /** @internal */
  readonly tree: SceneTree = new SceneTree(
    this,
    new FrameLoop(this.settings, () => this.clock.request()),
    new Loads(
      () => this.#noteLoading(),
      (error) => this.reportError(error),
    ),
  );
  /** @internal */
  readonly stage: Stage = new Stage({
    view: () => this.viewport.view,
    context: (overlay) => this.viewport.context(overlay),
    requestFrame: () => this.clock.request(),
    contentChanged: () => this.framing.noteContentChange(),
    reportError: (error, pass) => isFirst(pass, 'drawing') && this.reportError(error),
  });
  /** Which part of the map shows. */
  readonly camera: Camera = new Camera({
    events: this,
    viewSize: () => this.viewport.size,
    contentBounds: () => this.framing.contentBounds,
    keepInSight: (view) => this.framing.keepInSight(view),
    mayAnimate: () => this.clock.isOnScreen && !document.hidden && !this.prefersStillness,
    requestFrame: () => this.clock.request(),
  });

  readonly #error = this.createSignal<IsoError>('error');
  /** Failed loads and callbacks. While nobody subscribes, they go to the console too. */
  readonly error$: Observable<IsoError> = this.#error.observable;
  /** Clicks and taps on a cell of the map. */
  readonly cellClick$: Observable<CellClick> = this.inputs.cellClick.observable;
  /** Fires when the pointer or the keyboard's cursor moves to another cell. */
  readonly cellHover$: Observable<CellHover> = this.inputs.cellHover.observable;
  /** Fires each frame, after `process`. Frames keep coming while it has a subscriber. */
  readonly frame$: Observable<FrameInfo> = this.tree.loop.frame$;

  readonly #addOns = new AddOns(this);
  #connection: AbortController | undefined;
  #wasWanted = false;

  constructor() {
    super();
    links.get(this)!.ownTree = this.tree;
    this.settings.changed$.subscribe(({ group }) => {
      if (group === 'grid')
        this.space.setGrid(createOrientation({ name: 'isometric', ...this.settings.get(gridSettings) }));
      this.chrome.update();
      this.stage.invalidateOverlay();
    });
    this.space.changed$.subscribe(() => {
      this.chrome.setBackground(this.space.map?.backgroundColor);
      this.framing.noteSpaceChange();
      this.invalidatePlacement();
      this.stage.invalidateOverlay();
    });
  }

  get stats(): SceneStats {
    return { frames: this.stage.frames, cacheBytes: this.stage.cacheBytes };
  }

  /** @internal */
  get isWaitingToBeSeen(): boolean {
    return this.loading === 'lazy' && !this.#wasWanted;
  }

  /** @internal */
  get prefersStillness(): boolean {
    return matchMedia('(prefers-reduced-motion)').matches;
  }

  /** Resolves once all that is now in the scene has loaded and the picture is complete. It rejects with the first load failure. */
  settled(): Promise<void> {
    this.#want();
    return settle(this);
  }

  /** Starts the failed loads again. */
  retry(): void {
    this.tree.loads.retry();
  }

  /** Advances one frame by hand, by `delta` seconds. Process modes and `paused` apply. */
  step(delta = 1 / 60): void {
    if (!(delta >= 0 && delta < Infinity)) throw new IsoError('bad-step', `step(${delta}) needs seconds, 0 or more.`);
    flushTree();
    this.clock.step(delta);
    flushTree();
    this.stage.requestFrame();
  }

  /** In tree order. */
  getNodesInGroup<Member extends IsoNode = IsoNode>(group: string): Member[] {
    flushTree();
    return this.tree.group(group).map(({ node }) => node as Member);
  }

  /** Calls a method on each member of a group that has it, in tree order. */
  callGroup(group: string, method: string, ...args: unknown[]): void {
    flushTree();
    this.tree.callGroup(group, method, args);
  }

  /** Switches to the `<iso-screen>` with this name. */
  changeScreen(name: string): void {
    const screens = [...this.querySelectorAll('iso-screen')];
    const names = screens.map((screen) => screen.name || screen.getAttribute('name') || screen.id);
    if (!names.includes(name)) {
      throw new IsoError(
        'unknown-screen',
        `There is no screen "${name}". The scene has: ${names.join(', ') || 'none'}.`,
      );
    }
    screens[names.indexOf(name)].setAttribute('active', '');
    flushTree();
  }

  /** The frontmost node and the ground cell at a client point. `radius` also finds nodes within so many pixels. */
  pick(clientX: number, clientY: number, { radius = 0 }: { radius?: number } = {}): PickResult {
    return this.pickAt(this.clientToMap(clientX, clientY), radius / this.viewport.fit / this.camera.zoom);
  }

  /** @internal In map pixels. */
  pickAt(pixel: Point, radius = 0): PickResult {
    this.clock.catchUp();
    this.stage.prepare(this.tree.loop.time);
    const hit = this.stage.pick(pixel, radius);
    return { node: (hit?.owner as IsoNode) ?? null, cell: this.mapToCell(pixel), pixel, part: hit?.part };
  }

  clientToMap(clientX: number, clientY: number): Point {
    this.clock.catchUp();
    return this.viewport.viewToMap(this.viewport.clientToView({ x: clientX, y: clientY }));
  }

  mapToClient(pixel: Point): Point {
    this.clock.catchUp();
    return this.viewport.mapToClient(pixel);
  }

  /** The cell that shows at a map pixel. */
  mapToCell(pixel: Point): Cell {
    return this.space.mapToCell(pixel);
  }

  /** The map pixel at a cell's centre. */
  cellToMap(cell: CellPosition): Point {
    return this.space.cellToMap(cell);
  }

  clientToCell(clientX: number, clientY: number): Cell {
    return this.mapToCell(this.clientToMap(clientX, clientY));
  }

  /** The client point at a cell's centre. */
  cellToClient(cell: CellPosition): Point {
    return this.mapToClient(this.cellToMap(this.space.nearestCopy(cell, this.camera.view)));
  }

  /** Returns to the view that the scene opened with. */
  resetView(): void {
    this.clock.catchUp();
    this.camera.set(this.framing.firstView());
    this.camera.isUntouched = true;
  }

  /** @internal Pans just enough to bring a cell well inside the view. */
  reveal(cell: CellPosition): void {
    this.framing.reveal(this.cellToMap(this.space.nearestCopy(cell, this.camera.view)));
  }

  /** Says something to people who use a screen reader. */
  announce(text: string): void {
    this.chrome.announce(text);
  }

  /** A picture of the view or of the whole map, without the HTML over it. */
  async toBlob(options: SnapshotOptions = {}): Promise<Blob> {
    const [{ takeSnapshot }] = await Promise.all([import('./snapshot.js'), this.settled()]);
    return takeSnapshot(this, options);
  }

  override focus(options?: FocusOptions): void {
    this.chrome.surface.focus(options);
  }

  override blur(): void {
    this.chrome.surface.blur();
  }

  /** @internal */
  reportError(thrown: unknown): void {
    const error =
      thrown instanceof IsoError
        ? thrown
        : new IsoError('render-failed', `${describe(this)} could not draw: ${messageOf(thrown)}`, { cause: thrown });
    if (!this.#error.observed) console.error(error);
    this.#error.emit(error);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection?.abort();
    const { signal } = (this.#connection = new AbortController());
    this.viewport.watch(signal);
    this.inputs.watch(signal);
    this.clock.watch(signal, () => this.#want());
    this.chrome.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal */
  override onSceneEnter(): void {
    super.onSceneEnter();
    this.#addOns.update();
    this.clock.restart();
  }

  /** @internal */
  override onSceneExit(): void {
    super.onSceneExit();
    this.#addOns.removeAll();
  }

  /** @internal */
  override onAttributeChange(property: string): void {
    super.onAttributeChange(property);
    const { loop } = this.tree;
    loop.paused = this.paused;
    loop.timeScale = this.timeScale;
    if (property === 'paused' || property === 'timeScale') this.clock.restart();
    else if (property === 'smoothing') this.viewport.invalidate();
    else if (property === 'loading' && this.isConnected) scheduleEntry(links.get(this));
    if (property === 'cursor' || property === 'paused') this.inputs.cursor.update();
    this.#addOns.update(property);
    if (!this.isConnected) return;
    this.chrome.update();
    if (property === 'width' || property === 'height') this.viewport.measure();
  }

  #want(): void {
    const wasWaiting = this.isWaitingToBeSeen;
    this.#wasWanted = true;
    if (wasWaiting && this.isConnected) scheduleEntry(links.get(this));
  }

  #noteLoading(): void {
    this.chrome.update();
    this.framing.noteContentChange();
    this.stage.requestFrame();
    scheduleEntry();
  }
}

define('iso-scene', IsoScene);

declare global {
  interface HTMLElementTagNameMap {
    'iso-scene': IsoScene;
  }
  interface GlobalEventHandlersEventMap {
    'iso-cell-click': CustomEvent<CellClick>;
    'iso-cell-hover': CustomEvent<CellHover>;
    'iso-camera-change': CustomEvent<CameraView>;
    'iso-error': CustomEvent<IsoError>;
  }
}
