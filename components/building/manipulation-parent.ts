import { html, nothing, render } from 'lit';
import { Subscription } from 'rxjs';
import { UNTURNED } from '../../src/building/blueprint.js';
import type { Builder, Preview } from '../../src/building/builder.js';
import type { BuildEvent, BuildStatus } from '../../src/building/construction.js';
import type { Facing } from '../../src/building/footprint.js';
import type { CheckedCell } from '../../src/building/verdict.js';
import type { BuildMode } from '../../src/building/workflow.js';
import { IsoError } from '../../src/errors.js';
import { modulo, type Point } from '../../src/math/vectors.js';
import { visualSettings } from '../../src/runtime/settings.js';
import { asBoolean, asKeyword, asNumber, asText } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { flushTree } from '../runtime/entry.js';
import type { IsoInputEvent } from '../runtime/input-event.js';
import { IsoNode } from '../runtime/iso-node.js';
import type { Placement } from '../runtime/placement.js';
import { Autosave } from './autosave.js';
import { BuildCursor } from './build-cursor.js';
import { BuildInput } from './build-input.js';
import { Indicators } from './indicators.js';
import './iso-action-log.js';
import './iso-object.js';
import type { IsoObject } from './iso-object.js';
import './iso-toolbar.js';
import type { Player } from './player.js';
import { standOnFootprint } from './stand.js';
import { playerOf } from './workshop.js';

/**
 * A player's building tool. It follows the cell cursor, and holds the preview and the cell indicators as its children,
 * so that they turn and flip together.
 *
 * @fires iso-status - An action started, failed, finished or was canceled. `detail` has `status`, `action` and `message`.
 * @fires iso-placed - An object came, by building, undo or redo. `detail` has `object` and its placement.
 * @fires iso-moved - An object was moved, turned or flipped.
 * @fires iso-demolished - An object went.
 * @fires iso-upgraded - An object became another type.
 * @fires iso-mode - The mode changed. `detail` is `off`, `info`, `build`, `move` or `demolish`.
 * @fires iso-build-type - Another placeable was chosen. `detail` is its name.
 * @fires iso-target - Another object is under the cursor. `detail` is the object, or `null`.
 * @fires iso-indicators - The marked cells changed. `detail` lists `{x, y, ok}`.
 * @csspart toolbar - The toolbar that it adds where the page has none.
 * @csspart log - The action log that it adds where the page has none.
 */
export class ManipulationParent extends IsoNode {
  /** Degrees for one turn. The default is 90, or 60 on hexagons. */
  @attribute(asNumber({ above: 0, max: 360 }), null) declare rotationStep: number | null;
  /** Keeps the preview after placing, and lets a drag lay a run. */
  @attribute(asBoolean, true) declare multiPlace: boolean;
  /** Which cell of a new object the cursor holds. */
  @attribute(asKeyword(['corner', 'center']), 'corner') declare grip: 'corner' | 'center';
  /** The most steps that the cursor may be from `source`. */
  @attribute(asNumber({ min: 0 }), null) declare maxDistance: number | null;
  /** The id or path of the node that `max-distance` is measured from. */
  @attribute(asText, '') declare source: string;
  /** A key in `localStorage` to autosave the scene under. */
  @attribute(asText, '') declare persist: string;
  /** Beside a `<placeable-list>`, adds a toolbar and an action log where the page has none. */
  @attribute(asBoolean, true) declare controls: boolean;

  /** @internal While it is in a scene. */
  commands: BuildInput | undefined;
  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #indicators = new Indicators(this);
  #player: Player | undefined;
  #cursor: BuildCursor | undefined;
  #preview: IsoObject | null = null;
  #lifted: IsoObject | null = null;
  #isFollowing = false;
  #autosave: Autosave | undefined;
  #autosaving = Subscription.EMPTY;

  /** The builder of its scope. */
  get builder(): Builder<IsoObject> {
    flushTree(true);
    return playerOf(this).builder;
  }

  /** The copy that is being placed or moved. */
  get preview(): IsoObject | null {
    return this.#preview;
  }

  /** @internal */
  override get extent(): Readonly<Point> {
    return this.#preview?.extent ?? super.extent;
  }

  /** @internal */
  override get isRigid(): boolean {
    return true;
  }

  /** Turns by so many degrees more, clockwise. */
  applyRotation(degrees: number): void {
    if (!Number.isFinite(degrees)) throw new IsoError('bad-rotation', `applyRotation(${degrees}) needs degrees.`);
    this.#face({ rotation: modulo(this.rotation + degrees, 360) });
  }

  rotateClockwise(): void {
    this.applyRotation(this.#step);
  }

  rotateCounterClockwise(): void {
    this.applyRotation(-this.#step);
  }

  flipHorizontal(): void {
    this.#face({ flipX: !this.flipX });
  }

  flipVertical(): void {
    this.#face({ flipY: !this.flipY });
  }

  /** Takes back all turns and flips. */
  reset(): void {
    if (this.#player) this.#player.builder.send({ kind: 'reset' });
    else Object.assign(this, UNTURNED);
  }

  /** Writes the autosave at once, as after a change to `data` alone. Returns whether the store holds the scene. */
  saveNow(): boolean {
    return !this.#autosaving.closed && this.#autosave!.save(true);
  }

  override getRuntimeIssues(): string[] {
    const issues = [];
    if (this.#player && this.#player.holder !== this)
      issues.push('Its scope has another. Remove one, or give each player an <iso-injector>.');
    if (this.maxDistance !== null && !this.#cursor?.source)
      issues.push(
        `max-distance needs a node to measure from, and source="${this.source}" names none. Use a node's id.`,
      );
    return issues;
  }

  /** @internal */
  override onSceneEnter(): void {
    const player = (this.#player = playerOf(this));
    const { workshop, builder } = player;
    const cursor = (this.#cursor = new BuildCursor(this, player));
    this.commands = new BuildInput(this, player, cursor);
    this.addExitTask(workshop.enlist(player.own.holders, this));
    this.#applyOptions();
    this.#startAutosave();

    const subscription = builder.connect();
    this.addExitTask(() => subscription.unsubscribe());
    subscription.add(builder.preview$.subscribe((preview) => this.#follow(preview)));
    subscription.add(builder.indicators$.subscribe((cells) => this.#mark(cells)));
    subscription.add(
      builder.status$.subscribe(({ message }) => this.#has('iso-action-log') || workshop.scene.announce(message)),
    );
    subscription.add(workshop.scene.stage.drawn$.subscribe(() => this.maxDistance !== null && cursor.refresh()));
    subscription.add(this.services.settings.changed$.subscribe(() => workshop.noteChange()));
    subscription.add(
      workshop.changed$.subscribe(() => {
        this.#renderControls();
        if (builder.mode === 'off') return;
        cursor.refresh();
        builder.send({ kind: 'world-changed' });
      }),
    );
  }

  /** @internal */
  override onSceneExit(): void {
    this.#player!.builder.mode = 'off';
    this.#indicators.clear();
    this.commands!.dispose();
    this.#player = this.#cursor = this.commands = undefined;
  }

  /** @internal */
  override onSceneAttributeChange(property: string): void {
    if (this.#isFollowing) return;
    if (property in UNTURNED) this.#face({ [property]: this[property as keyof Facing] });
    else if (property === 'persist') this.#startAutosave();
    else this.#applyOptions();
  }

  /** @internal */
  override onInput(event: IsoInputEvent): void {
    if (this.#player!.holder === this) this.commands!.handle(event);
  }

  /** @internal */
  override amendPlacement(placement: Placement): void {
    const footprint = this.#preview?.blueprint?.footprint;
    if (footprint) standOnFootprint(placement, this.scene!.space, footprint, this);
  }

  get #step(): number {
    return this.rotationStep ?? (this.scene?.space.orientation.name === 'hexagonal' ? 60 : 90);
  }

  #face(facing: Partial<Facing>): void {
    if (this.#player) this.#player.builder.send({ kind: 'face', facing });
    else Object.assign(this, facing);
  }

  #applyOptions(): void {
    const { builder, workshop } = this.#player!;
    Object.assign(builder.options, { multiPlace: this.multiPlace, centered: this.grip === 'center' });
    workshop.noteChange();
  }

  #startAutosave(): void {
    const { workshop } = this.#player!;
    this.#autosaving.unsubscribe();
    if (!this.persist) return;
    if (this.#autosave?.key !== this.persist || this.#autosave.workshop !== workshop)
      this.#autosave = new Autosave(this, workshop, this.persist);
    this.#autosaving = this.#autosave.start();
  }

  #follow({ blueprint, original, facing, anchor }: Preview<IsoObject>): void {
    const { state, marked } = this.#player!.builder;
    if (original !== this.#lifted) {
      if (this.#lifted) this.#lifted.isLifted = false;
      if (original) original.isLifted = true;
      this.#lifted = original;
    }
    if (blueprint?.name !== this.#preview?.type) {
      this.#preview?.remove();
      this.#preview = blueprint && this.#createPreview(blueprint.name);
    }
    if (this.#preview) {
      this.#preview.hidden = !anchor;
      this.#preview.opacity = this.services.settings.get(visualSettings).previewOpacity;
    }

    const at = anchor ?? state.cursor;
    const { space, camera } = this.scene!;
    const { x, y } = at ? space.nearestCopy(at, camera.view) : this;
    this.#isFollowing = true;
    Object.assign(this, { x, y }, facing);
    this.#isFollowing = false;
    this.invalidatePlacement();
    this.#mark(marked);
  }

  #createPreview(type: string): IsoObject {
    const preview = document.createElement('iso-object');
    preview.setMeta('preview', true);
    preview.inert = true;
    preview.type = type;
    // Its size is needed before it enters.
    preview.blueprint = this.#player!.workshop.blueprintFor(type, this.#player!.owner);
    this.prepend(preview);
    return preview;
  }

  #mark(cells: readonly CheckedCell[]): void {
    const { mode, cursor } = this.#player!.builder.state;
    this.#indicators.show(cells, mode === 'off' ? null : cursor);
  }

  /** Whether the player has a widget, or with `ofThePage`, one that this element did not add. */
  #has(tag: string, ofThePage = false): boolean {
    const kind = customElements.get(tag);
    const widgets = kind ? [...this.#player!.own.widgets].filter((widget) => widget instanceof kind) : [];
    return widgets.some((widget) => !ofThePage || widget.getRootNode() !== this.#root);
  }

  /** Without buttons, a finger could not turn, move, demolish or undo. */
  #renderControls(): void {
    const lacks = (tag: string): boolean =>
      this.controls && this.#player!.holder === this && this.#has('placeable-list') && !this.#has(tag, true);
    render(
      html`<slot></slot>${lacks('iso-toolbar') ? html`<iso-toolbar part="toolbar"></iso-toolbar>` : nothing}${
          lacks('iso-action-log') ? html`<iso-action-log part="log"></iso-action-log>` : nothing
        }`,
      this.#root,
    );
  }
}

define('manipulation-parent', ManipulationParent);

declare global {
  interface HTMLElementTagNameMap {
    'manipulation-parent': ManipulationParent;
  }
  interface GlobalEventHandlersEventMap {
    'iso-status': CustomEvent<BuildStatus<IsoObject>>;
    'iso-placed': CustomEvent<BuildEvent<IsoObject>>;
    'iso-moved': CustomEvent<BuildEvent<IsoObject>>;
    'iso-demolished': CustomEvent<BuildEvent<IsoObject>>;
    'iso-upgraded': CustomEvent<BuildEvent<IsoObject>>;
    'iso-mode': CustomEvent<BuildMode>;
    'iso-build-type': CustomEvent<string | null>;
    'iso-target': CustomEvent<IsoObject | null>;
    'iso-indicators': CustomEvent<readonly CheckedCell[]>;
  }
}
