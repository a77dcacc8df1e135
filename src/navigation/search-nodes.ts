export const PAGE_SHIFT = 6;
export const PAGE_MASK = (1 << PAGE_SHIFT) - 1;
const PAGE_NODES = 1 << (2 * PAGE_SHIFT);

/**
 * What a search knows about the lattice points it has touched. A node is an index into the arrays. They are handed
 * out in square pages as the search spreads, so its cost follows the area visited, whatever the world's size.
 */
export class SearchNodes {
  /** 0 until the search gives it another meaning. The other arrays hold leftovers until then. */
  state = new Uint8Array(0);
  /** The cell's own cost. */
  cost = new Float64Array(0);
  /** The cost of the best way found to the cell. */
  spent = new Float64Array(0);
  /** The node before it on that way. */
  parent = new Int32Array(0);
  readonly #pages = new Map<number, number>();
  readonly #lefts: number[] = [];
  readonly #tops: number[] = [];

  clear(): void {
    this.#pages.clear();
  }

  /** The node of a lattice point. This may replace the arrays by longer ones. */
  at(x: number, y: number): number {
    const key = (x >> PAGE_SHIFT) + (y >> PAGE_SHIFT) * 2 ** 26;
    const first = this.#pages.get(key) ?? this.#addPage(key, x, y);
    return first | ((y & PAGE_MASK) << PAGE_SHIFT) | (x & PAGE_MASK);
  }

  x(node: number): number {
    return this.#lefts[node >> (2 * PAGE_SHIFT)] | (node & PAGE_MASK);
  }

  y(node: number): number {
    return this.#tops[node >> (2 * PAGE_SHIFT)] | ((node >> PAGE_SHIFT) & PAGE_MASK);
  }

  #addPage(key: number, x: number, y: number): number {
    const page = this.#pages.size;
    const first = page * PAGE_NODES;
    if (first === this.state.length) {
      const grow = <Values extends Uint8Array | Int32Array | Float64Array>(values: Values): Values => {
        const longer = new (values.constructor as new (length: number) => Values)(2 * first || PAGE_NODES);
        longer.set(values);
        return longer;
      };
      this.state = grow(this.state);
      this.cost = grow(this.cost);
      this.spent = grow(this.spent);
      this.parent = grow(this.parent);
    }
    this.state.fill(0, first, first + PAGE_NODES);
    this.#lefts[page] = x & ~PAGE_MASK;
    this.#tops[page] = y & ~PAGE_MASK;
    this.#pages.set(key, first);
    return first;
  }
}
