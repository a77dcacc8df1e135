// What all contenders of the map rows share: the map, and where the camera is at each step.

export const [WIDTH, HEIGHT] = [1280, 720];

export function mapUrl(map = {}) {
  return `/fixtures/map.tmj?${new URLSearchParams(map)}`;
}

export async function fetchMap(map) {
  return (await fetch(mapUrl(map))).json();
}

/** The map pixel at the top corner of a cell, with x counted from the map's own top corner. */
export function cellTop(column, row) {
  return { x: (column - row) * 32, y: (column + row) * 16 };
}

/** The tile id that an animated tile shows now. */
export function frameNow(animation) {
  return animation[Math.floor(performance.now() / animation[0].duration) % animation.length].tileid;
}

const MOVES = {
  /** Round and round the middle, 8 screen pixels a frame. */
  circle: (index, zoom) => ({ x: (Math.sin(index / 30) * 240) / zoom, y: (Math.cos(index / 30) * 240) / zoom, zoom }),
  /** 16 pixels a frame, to and fro in rows that never overlap. */
  unseen(index, zoom, size) {
    const length = size * 24;
    const row = Math.floor((index * 16) / length);
    const along = (index * 16) % length;
    const x = (row % 2 ? length - along : along) - length / 2;
    return { x, y: (row + along / length) * 1024 - size * 8, zoom };
  },
  /** From 4× to the whole map and back, in 2 × 120 frames, about another place each time. */
  zoom(index, _zoom, size) {
    const turn = Math.round(index / 240);
    const out = Math.abs(index / 120 - 2 * turn);
    const whole = WIDTH / (size * 64);
    const away = turn && size * 6 * (1 - out);
    return { x: Math.sin(turn * 2.4) * away * 2, y: Math.cos(turn * 2.4) * away, zoom: 4 * (whole / 4) ** out };
  },
};

/** The view's centre in the space of `cellTop`, on whole screen pixels, and its zoom. */
export function viewAt({ map: { size = 256 } = {}, move = 'circle', zoom: given = 1 }, index) {
  const { x, y, zoom } = MOVES[move](index, given, size);
  return { x: Math.round(x * zoom) / zoom, y: Math.round((y + size * 16) * zoom) / zoom, zoom };
}
