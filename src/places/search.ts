/** Letters that Unicode does not take apart, as people type them without the key. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points, and apostrophes. Other scripts' marks are letters. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|['’]/g;

/** Text without case or accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** Both folded. */
export interface Searchable {
  name: string;
  details: string;
}

/** The entries that hold every word: names that start with the query, then other names, then the rest. */
export function search<Entry extends Searchable>(entries: readonly Entry[], query: string): Entry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const phrase = words.join(' ');
  const ranks: Entry[][] = [[], [], []];
  for (const entry of entries) {
    const elsewhere = words.filter((word) => !entry.name.includes(word));
    if (!elsewhere.every((word) => entry.details.includes(word))) continue;
    ranks[elsewhere.length ? 2 : entry.name.startsWith(phrase) ? 0 : 1].push(entry);
  }
  return ranks.flat();
}
