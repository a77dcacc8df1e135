/**
 * Runs in the page. Lists the tags that nothing defines, and the attributes that our elements do not have.
 * `attributesByTag` comes from custom-elements.json.
 */
export function findUnknownMarkup(attributesByTag) {
  const GLOBAL = /^(class|dir|exportparts|hidden|id|inert|lang|part|role|slot|style|tabindex|title|(aria|data)-.+)$/;
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element instanceof HTMLTemplateElement ? elementsIn(element.content) : []),
    ]);

  const problems = elementsIn(document).flatMap((element) => {
    const tag = element.localName;
    const isUndefined = element instanceof HTMLElement && tag.includes('-') && !customElements.get(tag);
    if (isUndefined || element instanceof HTMLUnknownElement) return [`Unknown tag <${tag}>`];
    const isKnown = (name) => GLOBAL.test(name) || attributesByTag[tag].includes(name);
    const unknown = tag in attributesByTag ? element.getAttributeNames().filter((name) => !isKnown(name)) : [];
    return unknown.map((name) => `Unknown attribute "${name}" on <${tag}>`);
  });
  return [...new Set(problems)];
}
