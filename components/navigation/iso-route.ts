import { adoptStyles, css, html, nothing, render } from 'lit';
import { Subscription, type Observable } from 'rxjs';
import type { Cell } from '../../src/grid/cell.js';
import { boundsOf, type Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import type { Path } from '../../src/navigation/pathfinder.js';
import { findRoute } from '../../src/navigation/route.js';
import { PassOrder, type Frame } from '../../src/render/pass.js';
import { asBoolean, asColor, asNumber, asText, type Kind } from '../../src/runtime/values.js';
import { attribute } from '../runtime/attribute.js';
import { define } from '../runtime/define.js';
import { afterEntry, flushTree, scheduleEntry } from '../runtime/entry.js';
import { findById } from '../runtime/flat-tree.js';
import { IsoNode } from '../runtime/iso-node.js';
import { warn } from '../runtime/warn.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { positionOf } from './move-node.js';
import { onEachCopy, roundedLine, strokeRoute } from './route-line.js';
import { SceneNavigation } from './scene-navigation.js';

export interface RoutePath extends Path {
  from: IsoNode;
  to: IsoNode;
  /** In cells. */
  length: number;
  /** There is no map to say where people can walk, so the way is a straight line. */
  direct: boolean;
}

export interface RouteFailure {
  /** `null` if the id names no node of the scene. */
  from: IsoNode | null;
  to: IsoNode | null;
  message: string;
}

const asNode: Kind<string | IsoNode> = {
  expected: "a node's id",
  parse: (input) => (input instanceof IsoNode ? input : asText.parse(input)),
};

const styles = css`
  p {
    position: absolute;
    z-index: 3;
    inset: auto 12px 12px;
    width: fit-content;
    margin: auto;
    padding: 0.5em 1em;
    border: 1px solid transparent;
    border-radius: 8px;
    background: #22303c;
    color: #fff;
    font: 14px/1.45 var(--iso-font, system-ui, sans-serif);
    pointer-events: none;
  }
`;

/**
 * Draws the way between two nodes. It follows them, and whatever changes on the map.
 *
 * @fires iso-found - The way was found or has changed. `detail` has `cells`, `length`, `cost`, `from` and `to`.
 * @fires iso-not-found - There is no way. `detail` has `from`, `to` and `message`.
 * @csspart message - The note that says there is no way.
 */
export class IsoRoute extends IsoNode {
  /** The id of the node at the start. The property also takes the node itself. */
  @attribute(asNode, null) declare from: string | IsoNode | null;
  /** The id of the node at the end. The property also takes the node itself. */
  @attribute(asNode, null) declare to: string | IsoNode | null;
  /** The colour of the line. */
  @attribute(asColor, '#1a5fd0') declare color: string;
  /** The width of the line in CSS pixels, at any zoom. */
  @attribute(asNumber({ above: 0 }), 5) declare lineWidth: number;
  /** How many of `length-unit` one cell measures, for `message`. */
  @attribute(asNumber({ above: 0 }), 1) declare cellLength: number;
  /** The unit that `message` gives the length in, such as `m`. Cells by default. */
  @attribute(asText, '') declare lengthUnit: string;
  /** Neither announces the result nor shows a note when there is no way. */
  @attribute(asBoolean, false) declare quiet: boolean;

  readonly #found = this.createSignal<RoutePath>('found');
  readonly #notFound = this.createSignal<RouteFailure>('notFound');
  /** Fires when the way is found or changes. */
  readonly found$: Observable<RoutePath> = this.#found.observable;
  /** Fires when there turns out to be no way. */
  readonly notFound$: Observable<RouteFailure> = this.#notFound.observable;

  #path: RoutePath | null = null;
  #message = '';
  #points: Point[] = [];
  #line: Path2D | undefined;
  #ends: (IsoNode | null)[] = [];
  #watchingEnds = Subscription.EMPTY;
  /** Everything that the last result depended on, the ends themselves aside. */
  #inputs = '';

  /** The way, or `null` if there is none. */
  get path(): RoutePath | null {
    return this.#current().#path;
  }

  /** The length of the way in cells, or `null` if there is none. */
  get length(): number | null {
    return this.path?.length ?? null;
  }

  /** The result as a sentence. Empty until both ends are set and loaded. */
  get message(): string {
    return this.#current().#message;
  }

  /** The map pixels that the line spans, or `null` if there is none. */
  get bounds(): Rect | null {
    return this.path && boundsOf(this.#points);
  }

  /** @internal */
  override onSceneEnter(): void {
    const scene = this.scene!;
    SceneNavigation.of(scene)
      .changed$.pipe(this.untilExit())
      .subscribe(() => scheduleEntry());
    this.services.settings.changed$.pipe(this.untilExit()).subscribe(() => this.onSceneAttributeChange());
    afterEntry.add(this.#update);
    this.addExitTask(
      scene.stage.add({ order: PassOrder.above, prepare: this.#update, draw: (frame) => this.#paint(frame) }),
    );
  }

  /** @internal */
  override onSceneExit(): void {
    afterEntry.delete(this.#update);
    this.#inputs = '';
    this.#watch([]);
    this.#show(null, [], '');
  }

  /** @internal */
  override onSceneAttributeChange(): void {
    this.#inputs = '';
    scheduleEntry();
  }

  /** @internal */
  override onPlacementChange(): void {
    if (this.#path) this.scene!.stage.invalidate();
  }

  #current(): this {
    flushTree(true);
    this.#update();
    return this;
  }

  readonly #update = (): void => {
    const { scene } = this;
    try {
      if (scene) this.#refresh(scene);
    } catch (error) {
      this.#show(null, [], '');
      scene!.tree.reportCallback(error, this, 'finding its way');
    }
  };

  #refresh(scene: IsoScene): void {
    const world = SceneNavigation.of(scene);
    const given = this.from && this.to && !this.isInPreview ? [this.from, this.to] : [];
    let ends = given.map((end) => {
      const node = typeof end === 'string' ? findById(this, end) : end;
      return node instanceof IsoNode && node.scene === scene ? node : null;
    });
    // A map, or the markers of a table, may be on their way.
    if (world.isLoading || (ends.includes(null) && scene.tree.loads.isBusy)) ends = [];
    const places = ends.map((end) => end && positionOf(end));
    const inputs = JSON.stringify([
      world.version,
      places.map((place) => (place && this.#hasPaths ? world.navigation.cellUnder(place) : place)),
    ]);
    const areSameEnds = ends.length === this.#ends.length && ends.every((end, index) => end === this.#ends[index]);
    if (areSameEnds && inputs === this.#inputs) return;
    this.#inputs = inputs;
    if (!areSameEnds) this.#watch(ends);
    if (!ends.length) return this.#show(null, [], '');

    given.forEach((end, index) => {
      if (ends[index] || typeof end !== 'string') return;
      warn(this, `has ${index ? 'to' : 'from'}="${end}", but no node of its scene has that id.`);
    });
    const [from, to] = ends;
    const [before, said] = [this.#path, this.#message];
    const [path, points] = from && to ? this.#find(from, to) : [null, []];
    const message = this.#describe(
      path,
      ends.map((end, index) => nameOf(end ?? given[index])),
    );
    this.#show(path, points, message);

    const isNews = !areSameEnds || !path !== !before;
    if (isNews && !this.quiet) scene.announce(message);
    if (!path) {
      if (isNews || message !== said) this.#notFound.emit({ from, to, message });
    } else if (isNews || message !== said || JSON.stringify(path.cells) !== JSON.stringify(before!.cells)) {
      this.#found.emit(path);
    }
  }

  /** A picture says nothing about where people can walk. */
  get #hasPaths(): boolean {
    return !!this.scene!.space.map?.tileLayers.length;
  }

  #find(from: IsoNode, to: IsoNode): [RoutePath | null, Point[]] {
    const { space } = this.scene!;
    const { navigation } = SceneNavigation.of(this.scene!);
    const places = [from, to].map(positionOf);
    const [start, goal] = places.map((place) => navigation.cellUnder(place));
    const line = this.#hasPaths ? null : navigation.line(start, goal);
    const direct = !!line?.every((cell) => navigation.is(cell, 'walkable'));
    const path = direct ? { cells: line!, cost: NaN } : findRoute(navigation, start, goal);
    if (!path) return [null, []];

    // Across the seam of a round world the line runs on into the next copy.
    const stops: Cell[] = direct ? places : [];
    if (!direct) for (const cell of path.cells) stops.push(navigation.copyNear(cell, stops.at(-1) ?? cell));
    const length = stops
      .map(({ x, y }) => space.orientation.toWorld(x, y))
      .reduce(
        (sum, { x, y }, index, all) => (index ? sum + Math.hypot(x - all[index - 1].x, y - all[index - 1].y) : 0),
        0,
      );
    const route = { cells: path.cells, cost: direct ? length : path.cost, length, direct, from, to };
    return [route, stops.map((stop) => space.cellToMap(stop))];
  }

  #describe(path: RoutePath | null, [from, to]: string[]): string {
    if (!path) return this.formatMessage('route-none', 'No route from {from} to {to}', { from, to });
    if (path.direct && !this.lengthUnit) {
      // A picture's cells are its pixels, which mean nothing to a visitor.
      return this.formatMessage('route-direct-unmeasured', 'From {from} to {to} in a straight line', { from, to });
    }
    const amount = path.length * this.cellLength;
    const length = amount.toLocaleString(undefined, { maximumFractionDigits: amount < 10 ? 1 : 0 });
    const unit =
      this.lengthUnit ||
      (length === '1' ? this.formatMessage('route-cell', 'cell') : this.formatMessage('route-cells', 'cells'));
    const values = { from, to, length, unit };
    return path.direct
      ? this.formatMessage('route-direct', 'From {from} to {to}: {length} {unit} in a straight line', values)
      : this.formatMessage('route-found', 'Route from {from} to {to}: {length} {unit}', values);
  }

  #watch(ends: (IsoNode | null)[]): void {
    this.#ends = ends;
    this.#watchingEnds.unsubscribe();
    this.#watchingEnds = new Subscription();
    for (const end of ends) this.#watchingEnds.add(end?.treeExited$.subscribe(() => scheduleEntry()));
  }

  #show(path: RoutePath | null, points: Point[], message: string): void {
    if (path || this.#path) this.scene!.stage.invalidate();
    this.#path = path;
    this.#points = points;
    this.#line = undefined;
    this.#message = message;
    const showsNote = !path && message && !this.quiet;
    if (showsNote && !this.shadowRoot) adoptStyles(this.attachShadow({ mode: 'open' }), [styles]);
    if (this.shadowRoot)
      render(html`${showsNote ? html`<p part="message">${message}</p>` : nothing}<slot></slot>`, this.shadowRoot);
  }

  #paint(frame: Frame): void {
    const { visible, opacity } = this.placement;
    if (!this.#path || !visible) return;
    const line = (this.#line ??= roundedLine(this.#points));
    const width = (this.lineWidth * frame.pixelRatio) / frame.scale;
    frame.context.globalAlpha = opacity;
    // Dots say that this is a bearing, and not a way that anyone can walk.
    if (this.#path.direct) frame.context.setLineDash([0, width * 2.4]);
    onEachCopy(frame, this.scene!.space, () => strokeRoute(frame.context, line, this.#points, this.color, width));
  }
}

function nameOf(end: string | IsoNode): string {
  if (typeof end === 'string') return end;
  const label: unknown = Reflect.get(end, 'label') || end.getAttribute('label');
  return (typeof label === 'string' && label) || end.name || end.id || end.localName;
}

define('iso-route', IsoRoute);

declare global {
  interface HTMLElementTagNameMap {
    'iso-route': IsoRoute;
  }
  interface GlobalEventHandlersEventMap {
    'iso-found': CustomEvent<RoutePath>;
    'iso-not-found': CustomEvent<RouteFailure>;
  }
}
