import { builtInTags } from './define.js';
import { flatParent, links } from './flat-tree.js';
import { DEFINITION_PATIENCE_MS, isUndefinedTag } from './holds.js';
import { warn } from './warn.js';

// Time for a wrapper to render the scene that it will slot its children into.
const RENDER_PATIENCE_MS = 100;

function strandedAdvice(element: Element): string {
  // The parser closes a paragraph, and a scene within it, at the next block tag.
  const scenes = [...element.ownerDocument.querySelectorAll('p iso-scene')];
  return scenes.some((scene) => scene.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING)
    ? 'A <p> around an earlier <iso-scene> closed that scene early, as happens when WordPress (wpautop) or another ' +
        'CMS turns blank lines into paragraphs. Wrap the scene in a <div> and remove its blank lines, or use a Custom HTML block.'
    : 'Move it inside one.';
}

/** Warns if an element that needs a scene still has none in a moment. */
export function warnIfStranded(element: Element, isStranded: () => boolean, advice?: string): void {
  let delay = RENDER_PATIENCE_MS;
  for (let parent = flatParent(element); parent; parent = flatParent(parent)) {
    if (isUndefinedTag(parent)) delay = DEFINITION_PATIENCE_MS;
  }
  const check = (): void => {
    if (!element.isConnected || !isStranded()) return;
    if (element.ownerDocument.readyState === 'loading') setTimeout(check, delay);
    else warn(element, `is outside any <iso-scene>, so it does nothing. ${advice ?? strandedAdvice(element)}`);
  };
  setTimeout(check, delay);
}

function indentBefore({ previousSibling }: Element): number | undefined {
  return previousSibling instanceof Text ? /\n([ \t]*)$/.exec(previousSibling.data)?.[1].length : undefined;
}

/**
 * HTML ignores the slash in `<iso-box/>`, and leaves no trace of it but the layout:
 * the element runs to its parent's end tag, and its children line up with it as siblings would.
 */
export function warnIfSelfClosed(element: Element): void {
  const child = element.firstElementChild;
  const childNode = child && links.get(child)?.node;
  if (!childNode || element.nextSibling) return;
  const tag = element.localName;
  const indent = indentBefore(element);
  const childIndent = indentBefore(child);
  const nestsInItself = builtInTags.has(tag) && !['iso-node', 'iso-injector'].includes(tag) && child.localName === tag;
  const swallowed =
    indent === undefined || childIndent === undefined ? nestsInItself && !childNode.z : childIndent <= indent;
  if (swallowed) {
    warn(element, `seems to have swallowed the tags after it. HTML has no <${tag}/>: write <${tag}></${tag}>.`);
  }
}
