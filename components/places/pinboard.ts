import { boundsOf, growRect, rectContains, rectCorners, type Rect } from '../../src/math/rect.js';
import type { Point } from '../../src/math/vectors.js';
import { cluster, TakenRoom } from '../../src/places/declutter.js';
import { PassOrder } from '../../src/render/pass.js';
import { Signal } from '../../src/runtime/signal.js';
import type { IsoScene } from '../scene/iso-scene.js';
import type { IsoMarker } from './iso-marker.js';
import type { PinnedNode } from './pinned-node.js';
import { watchDismissal } from './popup.js';

/** Markers nearer than this, in CSS pixels, cluster. A throng needs more room, or its clusters would hide the map. */
const SPACING = 34;
const THRONG_SPACING = 64;
const THRONG = 300;
/** Clusters change only this many times while the zoom doubles, so that they do not flicker. */
const STEPS_PER_DOUBLING = 4;
/** Up to this many stay in the page when out of view, so that Tab reaches them all. */
const MOST_UNCULLED = 200;
/** CSS pixels around the view in which pins are kept: at least the first, and after a layout the second. */
const NEAR = 48;
const FAR = 160;
/** Map pixels left around markers that have no ground under them. */
const BARE_MARGIN = 64;
/** Each has a contrast of at least 4.5 with white. */
const CATEGORY_COLORS = '#c5362c #1b7f45 #8a3fc7 #b45309 #0b7a85 #c2277d #2f3e9e #5b6472 #667312 #7a4b2a'.split(' ');

const boards = new WeakMap<IsoScene, Pinboard>();

export function pinboardOf(scene: IsoScene): Pinboard {
  return boards.get(scene) ?? boards.set(scene, new Pinboard(scene)).get(scene)!;
}

/**
 * Lays out a scene's markers and labels. Groups are worked out for a zoom and captions for a stretch of the map,
 * so a frame of panning only moves each table's sheet and the pins that are on none.
 */
export class Pinboard {
  readonly markers = new Set<IsoMarker>();
  /** A marker shows only if all of these pass it. Call `invalidate` on a change. */
  readonly filters = new Set<(node: PinnedNode) => boolean>();
  /** Markers came, went or changed in what a list would show. */
  readonly listChanged = new Signal();
  /** After each layout, which follows any change but a pan. */
  readonly laidOut = new Signal();
  openMarker: IsoMarker | null = null;
  /** Rises whenever the built-in strings may have changed. */
  wording = 0;
  readonly #scene: IsoScene;
  readonly #nodes = new Set<PinnedNode>();
  readonly #categories = new Map<string, string>();
  #groups: PinnedNode[][] | null = null;
  #shown = new Set<PinnedNode>();
  #loose: PinnedNode[] = [];
  #sheets = new Set<HTMLElement>();
  /** CSS pixels for each map pixel, and where the map's origin was when that last changed. */
  #scale = 0;
  #origin: Point = { x: 0, y: 0 };
  #radius = 0;
  /** The map pixels whose pins are in the page, unless all are. */
  #kept: Rect | null = null;
  #stop: (() => void) | undefined;
  #popup: Element | null = null;
  readonly #popupResizes = new ResizeObserver(() => this.#scene.stage.requestFrame());

  constructor(scene: IsoScene) {
    this.#scene = scene;
  }

  add(node: PinnedNode): void {
    this.#nodes.add(node);
    this.#stop ??= this.#start();
  }

  remove(node: PinnedNode): void {
    this.#nodes.delete(node);
    if (this.#shown.delete(node)) node.conceal();
    this.invalidate();
    if (this.#nodes.size) return;
    this.#stop?.();
    this.#stop = undefined;
    this.#loose = [];
    this.#sheets.clear();
    this.watchPopup(null);
  }

  noteMove(node: PinnedNode): void {
    node.pixel = node.mapPosition;
    if (!this.#scene.space.map) this.#scene.stage.contentChanged();
    this.invalidate();
  }

  invalidate(): void {
    this.#groups = null;
    this.#scene.stage.requestFrame();
  }

  /** A popup is placed again when its contents change size, as a picture does when it loads. */
  watchPopup(popup: Element | null): void {
    if (popup === this.#popup) return;
    this.#popupResizes.disconnect();
    if ((this.#popup = popup)) this.#popupResizes.observe(popup);
  }

  /** How near markers may come before they cluster, in CSS pixels. */
  get spacing(): number {
    return this.markers.size > THRONG ? THRONG_SPACING : SPACING;
  }

  /** Categories take colours in the order in which they first appear. */
  colorOf(category: string): string {
    const known = this.#categories;
    if (category && !known.has(category)) known.set(category, CATEGORY_COLORS[known.size % CATEGORY_COLORS.length]);
    return known.get(category) ?? '';
  }

  passes(node: PinnedNode): boolean {
    for (const filter of this.filters) if (!filter(node)) return false;
    return node.placement.visible;
  }

  /** Lays out at once, for what cannot wait for a frame, such as taking the focus. */
  updateNow(): void {
    this.#scene.clock.catchUp();
    this.#update();
  }

  #start(): () => void {
    const { stage, space } = this.#scene;
    const hasGround = (): boolean => !!space.map || stage.passes.some(({ order }) => order < PassOrder.decals);
    const removePass = stage.add({
      order: PassOrder.above,
      draw() {},
      bounds: () => {
        const pixels = hasGround() ? [] : [...this.markers].map(({ mapPosition }) => mapPosition);
        return pixels.length ? growRect(boundsOf(pixels), BARE_MARGIN) : null;
      },
    });
    const subscription = stage.drawn$.subscribe(() => this.#update());
    subscription.add(removePass);
    subscription.add(
      this.#scene.settings.changed$.subscribe(() => {
        this.wording++;
        this.invalidate();
      }),
    );
    subscription.add(watchDismissal(this.#scene, this));
    return () => subscription.unsubscribe();
  }

  #update(): void {
    const { viewport, camera, space } = this.#scene;
    if (!viewport.size.width) return;
    const scale = camera.zoom * viewport.fit;
    const origin = viewport.mapToOverlay({ x: 0, y: 0 });
    const view = boundsOf(rectCorners({ x: 0, y: 0, ...viewport.size }).map((corner) => viewport.viewToMap(corner)));
    const radius = this.spacing / 2 ** (Math.floor(Math.log2(scale) * STEPS_PER_DOUBLING) / STEPS_PER_DOUBLING);
    if (space.map && space.map.wrap !== 'none') for (const node of this.#nodes) this.#moveToNearestCopy(node);
    const regroups = !this.#groups || radius !== this.#radius;
    const kept = this.#kept;
    const hasLeft = kept && !rectCorners(growRect(view, NEAR / scale)).every((corner) => rectContains(kept, corner));
    const laysOut = regroups || hasLeft || scale !== this.#scale;

    if (scale !== this.#scale) this.#origin = origin;
    this.#scale = scale;
    this.#radius = radius;
    if (regroups) this.#groups = this.#group();
    if (laysOut) this.#layOut(this.#groups!, view);

    for (const node of this.#loose) node.moveTo(node.pixel.x * scale + origin.x, node.pixel.y * scale + origin.y);
    const [x, y] = [`${origin.x - this.#origin.x}px`, `${origin.y - this.#origin.y}px`];
    for (const sheet of this.#sheets) {
      // A transform would keep an open popup beneath the controls, with the sheet's other pins.
      const isFlat = this.openMarker?.sheet === sheet;
      Object.assign(
        sheet.style,
        isFlat
          ? { left: x, top: y, transform: '', willChange: '' }
          : { left: '', top: '', transform: `translate(${x},${y})`, willChange: 'transform' },
      );
    }
    this.openMarker?.placePopup();
    if (laysOut) this.laidOut.emit();
  }

  #moveToNearestCopy(node: PinnedNode): void {
    const { globalPosition, mapPosition, pixel } = node;
    const { space, camera } = this.#scene;
    const own = space.cellToMap(globalPosition);
    const copy = space.cellToMap(space.nearestCopy(globalPosition, camera.view));
    node.pixel = { x: mapPosition.x + (copy.x - own.x), y: mapPosition.y + (copy.y - own.y) };
    if (node.pixel.x !== pixel.x || node.pixel.y !== pixel.y) this.#groups = null;
  }

  /** Those that come first lead clusters and keep their captions. */
  #group(): PinnedNode[][] {
    const nodes = [...this.#nodes].filter((node) => node.placement.visible && (node.isInUse || this.passes(node)));
    const focused = (this.#scene.getRootNode() as Document).activeElement;
    nodes.sort((a, b) => +(b === focused) - +(a === focused) || b.placement.zIndex - a.placement.zIndex);
    const joins = (node: PinnedNode): boolean => node.mayCluster && !node.isInUse;
    return [
      ...nodes.filter((node) => !joins(node)).map((node) => [node]),
      ...cluster(nodes.filter(joins), this.#radius),
    ];
  }

  #layOut(groups: PinnedNode[][], view: Rect): void {
    const scale = this.#scale;
    const kept = (this.#kept = groups.length > MOST_UNCULLED ? growRect(view, FAR / scale) : null);
    const shown = new Set<PinnedNode>();
    const room = new TakenRoom();
    const onScreen = ({ pixel }: PinnedNode, rect: Rect): Rect => ({
      ...rect,
      x: rect.x + (pixel.x - view.x) * scale,
      y: rect.y + (pixel.y - view.y) * scale,
    });
    this.#loose = [];
    this.#sheets.clear();
    for (const group of groups) {
      const [node] = group;
      if (kept && !rectContains(kept, node.pixel) && !node.isInUse && !node.matches(':focus-within')) continue;
      shown.add(node);
      node.present(group);
      if (node.body) room.take(onScreen(node, node.body));
      if (node.sheet) {
        this.#sheets.add(node.sheet);
        node.moveTo(node.pixel.x * scale + this.#origin.x, node.pixel.y * scale + this.#origin.y);
      } else this.#loose.push(node);
    }
    for (const node of this.#shown) if (!shown.has(node)) node.conceal();
    this.#shown = shown;

    const isInView = ({ x, width }: Rect): boolean => x >= 0 && x + width <= view.width * scale;
    const captions = [...shown].map((node) => [node, node.measureCaption()] as const);
    for (const [node, caption] of captions) {
      const rects = caption?.choices.map((choice) => onScreen(node, choice)) ?? [];
      const free = rects.filter((rect) => room.isFree(rect));
      const chosen = free.find(isInView) ?? free[0];
      if (chosen) room.take(chosen);
      caption?.choose(rects.indexOf(chosen));
    }
  }
}
