import { PNG } from 'pngjs';

export const CELL_WIDTH = 128;
export const CELL_HEIGHT = 64;

export const blank = (width, height) => new PNG({ width, height, fill: true });

/** Paints each pixel with the mean of `samples`² calls of `colorAt(x, y)`: [r, g, b, opacity = 1], or nothing. */
export function paint(width, height, samples, colorAt) {
  const picture = blank(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const sum = [0, 0, 0];
    let coverage = 0;
    for (let sample = 0; sample < samples * samples; sample++) {
      const x = (pixel % width) + ((sample % samples) + 0.5) / samples;
      const y = Math.floor(pixel / width) + (Math.floor(sample / samples) + 0.5) / samples;
      const color = colorAt(x, y);
      if (!color) continue;
      const opacity = color[3] ?? 1;
      for (let channel = 0; channel < 3; channel++) sum[channel] += color[channel] * opacity;
      coverage += opacity;
    }
    // Steps of three levels cannot be seen, and make the files much smaller.
    const step = (value) => Math.min(255, Math.round(value / 3) * 3);
    const alpha = step((coverage / samples ** 2) * 255);
    if (alpha > 0) picture.data.set([...sum.map((value) => step(value / coverage)), alpha], pixel * 4);
  }
  return picture;
}

/** Cuts the empty top and right from an animation's frames. Tiled anchors a tile at its bottom left. */
export function trim(frames) {
  const { width, height } = frames[0];
  let [top, right] = [height - 1, 1];
  for (const { data } of frames) {
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (data[pixel * 4 + 3] === 0) continue;
      top = Math.min(top, Math.floor(pixel / width));
      right = Math.max(right, (pixel % width) + 1);
    }
  }
  return frames.map((frame) => {
    const cut = blank(right, height - top);
    PNG.bitblt(frame, cut, 0, top, cut.width, cut.height, 0, 0);
    return cut;
  });
}

/** Lays pictures out in rows, in the order given, and says where each went. */
export function pack(pictures, width, gap) {
  let [x, y, bottom] = [0, 0, 0];
  const places = pictures.map((picture) => {
    if (x + picture.width > width) [x, y] = [0, bottom + gap];
    const place = { x, y, width: picture.width, height: picture.height };
    x += picture.width + gap;
    bottom = Math.max(bottom, y + picture.height);
    return place;
  });
  const sheet = blank(width, bottom);
  places.forEach(({ x, y, width, height }, i) => PNG.bitblt(pictures[i], sheet, 0, 0, width, height, x, y));
  return { sheet, places };
}

export const encode = (picture) => PNG.sync.write(picture, { deflateStrategy: 0, filterType: 0 });
