import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { deflateSync } from 'node:zlib';
import { loadSource } from '../../test/conformance/load-source.mjs';
import { median, megabytes, ms, times } from '../harness/figures.mjs';

/** Ten times the input may cost this many times as much. */
const MOST_GROWTH = 15;
const WIDTH = 1024;

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');
const tmx = (height, content) =>
  `<map orientation="isometric" width="${WIDTH}" height="${height}" tilewidth="64" tileheight="32">${content}</map>`;
const gids = (rows) => Uint32Array.from({ length: WIDTH * rows }, (_, index) => 1 + ((index * index) % 61));
const packed = (rows) => deflateSync(gids(rows)).toString('base64');

/** Each writes a file of ten times the size for `scale` 10. */
const INPUTS = {
  '2.6 million cells of TMX as CSV': (scale) =>
    tmx(256 * scale, `<layer><data encoding="csv">${gids(256 * scale)}</data></layer>`),
  'as zlib': (scale) =>
    tmx(256 * scale, `<layer><data encoding="base64" compression="zlib">${packed(256 * scale)}</data></layer>`),
  'as a text grid': (scale) => `${'gw'.repeat(WIDTH / 2)}\n`.repeat(256 * scale),
  '50,000 objects': (scale) =>
    tmx(
      1,
      `<objectgroup>${repeat(5000 * scale, (id) => `<object id="${id}" name="Tree" x="${id}" y="2"/>`)}</objectgroup>`,
    ),
  '50,000 places': (scale) => `label,x,y\n${repeat(5000 * scale, (row) => `"Stand ${row}",${row}.5,2\n`)}`,
};

function usedBytes() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // Typed arrays are released by the collection after the one that finds them dead.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The time that reading takes, and the memory that its results hold. */
async function measure(read, bytes, repeats) {
  // The first reading warms up. Its result is kept too, or freeing it would count against the others.
  const results = [await read(bytes)];
  const before = usedBytes();
  const durations = [];
  while (durations.length < repeats) {
    const start = performance.now();
    results.push(await read(bytes));
    durations.push(performance.now() - start);
  }
  return { time: median(durations), memory: (usedBytes() - before) / (results.length - 1) };
}

export default [
  {
    id: 'readers',
    async run(bench) {
      const { parseMap, parsePlaces } = await loadSource('src/formats/index.ts');
      const readMap = (bytes) => parseMap(bytes, { tiles: [{ symbol: 'g' }, { symbol: 'w' }] });
      const figures = [];
      let holds = true;
      for (const [name, write] of Object.entries(INPUTS)) {
        const read = name.endsWith('places') ? parsePlaces : readMap;
        const large = await measure(read, Buffer.from(write(10)), bench.repeats);
        const small = await measure(read, Buffer.from(write(1)), bench.repeats * 10);
        const [time, memory] = [large.time / small.time, large.memory / small.memory];
        figures.push(`${name} ${ms(large.time)} (${times(time)}), ${megabytes(large.memory)} (${times(memory)})`);
        holds &&= Math.max(time, memory) <= MOST_GROWTH;
      }
      const work = 'Read a file in Node: time and memory kept, against a tenth of the input';
      return { work, measured: figures.join('; '), reach: `about 10×; at most ${MOST_GROWTH}×`, holds };
    },
  },
];
