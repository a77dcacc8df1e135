// Makes `#marker-id` in the address open that marker. The page has one pair of listeners while it has any marker.
import type { IsoMarker } from './iso-marker.js';

/** Markers, and tables that may yet make some. */
const watched = new Set<HTMLElement>();
let listeners: AbortController | undefined;
/** The fragment that has had its effect. */
let served = '';
let isScheduled = false;

/** Text from an address, which anyone may have cut short. */
export function decodePart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function follow(): void {
  isScheduled = false;
  const { hash } = location;
  const id = decodePart(hash.slice(1));
  if (!id || hash === served) return;
  const elements = [...watched];
  const marker = elements.find((element) => element.id === id && element.localName === 'iso-marker');
  if (marker) {
    served = hash;
    void (marker as IsoMarker).visit();
  } else if (!/[=/]/.test(id) && !document.getElementById(id)) {
    // It may be a row of a lazy scene's table. The scene shows its own failures.
    for (const scene of new Set(elements.map((element) => element.closest('iso-markers')?.closest('iso-scene')))) {
      if (scene?.isWaitingToBeSeen) scene.settled().catch(() => {});
    }
  }
}

function followAgain(): void {
  served = '';
  follow();
}

/** A link to the address that the page already has changes nothing that could be heard. */
function onClick(event: MouseEvent): void {
  const isHere = event.composedPath().some((target) => (target as HTMLAnchorElement).href === location.href);
  if (isHere && !event.defaultPrevented && !event.ctrlKey && !event.metaKey) followAgain();
}

export function watchFragment(element: HTMLElement): void {
  watched.add(element);
  if (!listeners) {
    const { signal } = (listeners = new AbortController());
    addEventListener('hashchange', followAgain, { signal });
    addEventListener('click', onClick, { signal });
  }
  if (!isScheduled) queueMicrotask(follow);
  isScheduled = true;
}

export function unwatchFragment(element: HTMLElement): void {
  watched.delete(element);
  if (watched.size) return;
  listeners?.abort();
  listeners = undefined;
  // A move empties the set too, and must not open the marker again.
  queueMicrotask(() => watched.size || (served = ''));
}
