/** A form of value. One kind checks an attribute's text, a property and a setting alike. */
export interface Kind<T> {
  /** Completes "Expected …" in a message. */
  readonly expected: string;
  /** Gives `undefined` for a bad value and never throws. `name` is the attribute's. */
  parse(input: unknown, name?: string): T | undefined;
}

export interface NumberRange {
  min?: number;
  max?: number;
  /** A lower bound that is itself refused. */
  above?: number;
  integer?: boolean;
}

function describeRange({ min, max, above }: NumberRange): string {
  const lower = above !== undefined ? ` above ${above}` : min !== undefined ? ` from ${min}` : '';
  return max === undefined ? lower : `${lower} up to ${max}`;
}

export function asNumber(range: NumberRange = {}): Kind<number> {
  const { min = -Infinity, max = Infinity, above = -Infinity, integer = false } = range;
  return {
    expected: `a ${integer ? 'whole ' : ''}number${describeRange(range)}`,
    parse(input) {
      const value = typeof input === 'number' ? input : typeof input === 'string' && input.trim() ? +input : NaN;
      const fits = Number.isFinite(value) && value >= min && value <= max && value > above;
      return fits && (!integer || Number.isInteger(value)) ? value : undefined;
    },
  };
}

export const asBoolean: Kind<boolean> = {
  expected: 'no value, "true" or "false"',
  parse(input, name) {
    const word = String(input).trim().toLowerCase();
    return word === 'false' ? false : word === '' || word === 'true' || word === name ? true : undefined;
  },
};

export const asText: Kind<string> = {
  expected: 'text',
  parse: (input) =>
    typeof input === 'string' || typeof input === 'number' || input instanceof URL ? String(input) : undefined,
};

export function asKeyword<const Word extends string>(words: readonly Word[]): Kind<Word> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (input) => words.find((word) => word.toLowerCase() === String(input).trim().toLowerCase()),
  };
}

export const asList: Kind<readonly string[]> = {
  expected: 'words separated by spaces or commas',
  parse: (input) =>
    Array.isArray(input)
      ? input.map(String)
      : asText
          .parse(input)
          ?.split(/[\s,]+/)
          .filter(Boolean),
};

/** `lengths` lists how many numbers there may be. */
export function asNumbers(range: NumberRange & { lengths?: readonly number[] } = {}): Kind<readonly number[]> {
  const each = asNumber(range);
  const count = range.lengths ? `${range.lengths.join(' or ')} ` : '';
  return {
    expected: `${count}${range.integer ? 'whole ' : ''}numbers${describeRange(range)}, separated by spaces`,
    parse(input) {
      const numbers = asList.parse(input)?.map((word) => each.parse(word));
      if (!numbers?.every((value) => value !== undefined)) return undefined;
      return (range.lengths?.includes(numbers.length) ?? true) ? numbers : undefined;
    },
  };
}

export const asColor: Kind<string> = {
  expected: 'a CSS colour',
  parse(input) {
    const text = typeof input === 'string' ? input.trim() : '';
    return text && (typeof CSS === 'undefined' || CSS.supports('color', text)) ? text : undefined;
  },
};
