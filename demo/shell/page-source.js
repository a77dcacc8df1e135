// Examples are cut from the page's file rather than from the DOM, which the running elements have added to.

/** Where the content of each `<div class="example">` starts and ends in a page's source. */
export function findExamples(source) {
  const ranges = [];
  let start = 0;
  let depth = 0;
  for (const { 0: tag, index } of source.matchAll(/<\/?div\b[^>]*>/g)) {
    if (depth > 0) {
      depth += tag.startsWith('</') ? -1 : 1;
      if (depth === 0) ranges.push({ start, end: index });
    } else if (/\bclass="([^"]* )?example[ "]/.test(tag)) {
      start = index + tag.length;
      depth = 1;
    }
  }
  return ranges;
}

/** Drops the indentation that all lines share, and blank lines at either end. */
export function outdent(text) {
  const margin = Math.min(...(text.match(/^ *(?=\S)/gm) ?? ['']).map((spaces) => spaces.length));
  return text.replace(new RegExp(`^ {0,${margin}}`, 'gm'), '').trim();
}
