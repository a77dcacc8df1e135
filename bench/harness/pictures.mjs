import { PNG } from 'pngjs';

/** The mean colour of each square block of a PNG, channel by channel. */
function blockMeans(file, side) {
  const { width, height, data } = PNG.sync.read(Buffer.from(file));
  const columns = Math.ceil(width / side);
  const means = new Float64Array(columns * Math.ceil(height / side) * 4);
  data.forEach((value, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)];
    means[(Math.floor(y / side) * columns + Math.floor(x / side)) * 4 + (i & 3)] += value / side ** 2;
  });
  return means;
}

/**
 * Throws unless every contender's screenshot shows what the first one's does. Blocks are compared, since contenders
 * filter differently and may be at another frame of an animation.
 */
export function checkSamePicture(results, { side = 8, tolerance = 12, share = 0.02 } = {}) {
  const [[reference, wanted], ...others] = Object.entries(results).map(([name, { picture }]) => [
    name,
    blockMeans(picture, side),
  ]);
  for (const [name, means] of others) {
    const wrong = means.filter((mean, i) => Math.abs(mean - wanted[i]) > tolerance).length / means.length;
    if (wrong > share)
      throw new Error(`${name} differs from ${reference} in ${(wrong * 100).toFixed(1)}% of its picture.`);
  }
}
