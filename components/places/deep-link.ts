// Keeps `#scene-id=x,y,zoom,marker-id` in the address, one such part to a scene, joined by `&`.
import { debounceTime, merge, skip, Subject } from 'rxjs';
import type { CameraView } from '../../src/render/camera.js';
import type { IsoScene } from '../scene/iso-scene.js';
import { decodePart } from './fragment.js';
import type { IsoMarker } from './iso-marker.js';
import { pinboardOf } from './pinboard.js';

/** The address is written once the view rests. Browsers refuse more than a few writes a second. */
const REST_MS = 250;

const unnamed = new WeakMap<IsoScene, string>();

/** Scenes without an id are `map`, `map2` and so on, in the page's order. */
function keyOf(scene: IsoScene): string {
  if (scene.id) return encodeURIComponent(scene.id);
  const scenes = [...(scene.getRootNode() as Document).querySelectorAll('iso-scene[deep-link]:not([id])')];
  const index = scenes.indexOf(scene);
  if (!unnamed.has(scene)) unnamed.set(scene, index > 0 ? `map${index + 1}` : 'map');
  return unnamed.get(scene)!;
}

const nameOf = (marker: IsoMarker): string => marker.id || marker.label;

const fragmentParts = (): string[] => location.hash.slice(1).split('&').filter(Boolean);

/** A link may have been cut short or edited, so only what makes sense is taken. */
function parseView(fields: string[]): CameraView | null {
  const [x, y, zoom] = fields.map((field) => (field ? +field : NaN));
  return [x, y, zoom].every(Number.isFinite) && zoom > 0 ? { x, y, zoom } : null;
}

export function install(scene: IsoScene): () => void {
  const { camera } = scene;
  const board = pinboardOf(scene);
  const toggled = new Subject<void>();
  const controller = new AbortController();
  const { signal } = controller;
  /** The marker that the address names, until it turns up. */
  let awaited = '';

  const findMarker = (name: string): IsoMarker | undefined => [...board.markers].find((one) => nameOf(one) === name);

  const openAwaited = (): void => {
    const marker = awaited && findMarker(awaited);
    if (!marker) return;
    awaited = '';
    marker.open = true;
  };

  const read = (): void => {
    const prefix = `${keyOf(scene)}=`;
    const part = fragmentParts().find((candidate) => candidate.startsWith(prefix));
    if (!part) return;
    const fields = part.slice(prefix.length).split(',');
    const view = parseView(fields);
    if (view) camera.set(view);
    awaited = decodePart(fields[3] ?? '');
    if (board.openMarker && nameOf(board.openMarker) !== awaited) board.openMarker.open = false;
    openAwaited();
  };

  const write = (): void => {
    const prefix = `${keyOf(scene)}=`;
    const open = board.openMarker?.open ? nameOf(board.openMarker) : scene.tree.loads.isBusy ? awaited : '';
    const places = Math.max(0, Math.ceil(Math.log10(camera.zoom)));
    const view = camera.isUntouched
      ? ['', '', '']
      : [+camera.x.toFixed(places), +camera.y.toFixed(places), +camera.zoom.toPrecision(4)];
    const own = open ? [...view, encodeURIComponent(open)].join() : camera.isUntouched ? '' : view.join();
    // A plain link to one of its markers has had its effect, and would contradict the new part.
    const isOwn = (part: string): boolean => part.startsWith(prefix) || (!!own && !!findMarker(decodePart(part)));
    const parts = fragmentParts();
    if (!own && !parts.some(isOwn)) return;
    const url = new URL(location.href);
    url.hash = [...parts.filter((part) => !isOwn(part)), ...(own ? [prefix + own] : [])].join('&');
    try {
      if (url.href !== location.href) history.replaceState(history.state, '', url);
    } catch {
      // A sandboxed frame has no address of its own to keep.
    }
  };

  read();
  addEventListener('hashchange', read, { signal });
  scene.addEventListener('iso-open-change', () => toggled.next(), { signal });
  const subscription = merge(camera.change$.pipe(skip(1)), toggled)
    .pipe(debounceTime(REST_MS))
    .subscribe(write);
  subscription.add(board.laidOut.observable.subscribe(openAwaited));
  subscription.add(() => controller.abort());
  return () => subscription.unsubscribe();
}
