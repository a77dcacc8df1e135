const shown = new WeakMap<object, Set<string>>();

/** An element as messages name it, such as `<iso-box id="wall">`. */
export function describe(element: Element): string {
  const key = ['id', 'name', 'label', 'src'].find((name) => element.getAttribute(name));
  return `<${element.localName}${key ? ` ${key}="${element.getAttribute(key)!.slice(0, 80)}"` : ''}>`;
}

/** True the first time that it is asked about this owner and key. */
export function isFirst(owner: object, key: string): boolean {
  const keys = shown.get(owner) ?? new Set();
  if (keys.has(key)) return false;
  shown.set(owner, keys.add(key));
  return true;
}

export function logWarning(message: string, element: Element): void {
  console.warn(`[iso-scene] ${message}`, element);
}

/** Warns once for each element and message. The message follows the element's name. */
export function warn(element: Element, message: string): void {
  if (isFirst(element, message)) logWarning(`${describe(element)} ${message}`, element);
}
