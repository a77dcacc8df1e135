import { warn } from './warn.js';

/** How long a tag may stay undefined before it is taken for a plain wrapper. */
export const DEFINITION_PATIENCE_MS = 1500;

const firstMet = new Map<string, number>();

export function isUndefinedTag({ localName }: Element): boolean {
  return localName.includes('-') && !customElements.get(localName);
}

function isAwaited(element: Element): boolean {
  // Popups and controls hold the page's own HTML, which the map should not wait for.
  if (!isUndefinedTag(element) || element.parentElement?.closest('iso-marker, [data-iso-ui]')) return false;
  const tag = element.localName;
  if (!firstMet.has(tag)) firstMet.set(tag, performance.now());
  if (performance.now() - firstMet.get(tag)! < DEFINITION_PATIENCE_MS) return true;
  if (tag.startsWith('iso-'))
    warn(element, `is not defined. Check the spelling, or import the script that defines it.`);
  return false;
}

/** Whether a scene has tags that may still turn out to be nodes. */
export function awaitsDefinitions(scene: Element): boolean {
  return [...scene.querySelectorAll(':not(:defined)')].filter(isAwaited).length > 0;
}

/** Whether the parser may still add to an element. Once anything follows it, it is complete. */
export function isBeingParsed(element: Element): boolean {
  if (element.ownerDocument.readyState !== 'loading') return false;
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (node.nextSibling) return false;
  }
  return true;
}
