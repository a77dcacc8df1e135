/** The release, as in package.json. */
export const version = '0.1.0';

// Shared with other copies of the library on the page.
const VERSION_KEY = Symbol.for('iso-scene.version');

type Versioned = CustomElementConstructor & { [VERSION_KEY]?: string };

/** The tags that this library defined. */
export const builtInTags = new Set<string>();
let hasWarned = false;

/** Defines a tag. A second copy of the library leaves the first one's in place. */
export function define(tag: string, element: Versioned): void {
  const existing: Versioned | undefined = globalThis.customElements?.get(tag);
  if (!existing) {
    builtInTags.add(tag);
    element[VERSION_KEY] = version;
    globalThis.customElements?.define(tag, element);
  } else if (existing[VERSION_KEY] !== version && !hasWarned) {
    hasWarned = true;
    const other = existing[VERSION_KEY] ? `version ${existing[VERSION_KEY]}` : 'another script';
    console.warn(`[iso-scene] Version ${version} is unused: ${other} has already defined <${tag}>. Load only one.`);
  }
}
