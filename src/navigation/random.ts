/** Numbers from 0 up to 1, like `Math.random`, but the same ones for the same seed. */
export function seededRandom(seed: number | string): () => number {
  let state = 0;
  const next = (): number => {
    // A counter that steps by the golden ratio, scrambled by two rounds of shift and multiply.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  for (const character of String(seed)) state = (next() * 2 ** 32) ^ character.charCodeAt(0);
  return next;
}
