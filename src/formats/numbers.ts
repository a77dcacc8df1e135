export type DecimalMark = '.' | ',';

/** Text such as `1,234` or `1.234`, in which the mark may be decimal or may group thousands. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function tidy(text: string): string {
  // East Asian keyboards type digits and signs in full width.
  const narrow = text.replace(/[＋-９]/g, (sign) => sign.normalize('NFKC'));
  return narrow.replace(/^[−–]/, '-').replace(/^'|(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
}

/** The decimal mark that a table's numbers show, if they show one and agree on it. */
export function findDecimalMark(values: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const value of values) {
    const mark = /([.,])\d+$/.exec(value)?.[1];
    if (mark && !AMBIGUOUS.test(tidy(value)) && value.indexOf(mark) === value.lastIndexOf(mark)) marks.add(mark);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

/**
 * A number as spreadsheets write it, or what is wrong with the text. Where a mark could as well group thousands, it is
 * decimal only if it is the table's `decimalMark`.
 */
export function parseNumber(text: string, decimalMark: DecimalMark): number | string {
  const value = tidy(text);
  if (AMBIGUOUS.test(value) && !value.includes(decimalMark)) {
    return `"${text}" could have a decimal mark or a thousands separator. Write it as ${value.replace(/[.,]/, '')} or ${value.replace(/[.,]/, decimalMark)}`;
  }
  const isGrouped = /^[+-]?\d{1,3}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/.exec(value);
  const plain = isGrouped && (isGrouped[2] || isGrouped[3]) ? value.replaceAll(isGrouped[1], '') : value;
  const number = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(number) ? number : text ? `"${text.slice(0, 40)}" is not a number` : 'is empty';
}
