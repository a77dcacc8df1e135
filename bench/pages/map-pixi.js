import { settings, Tilemap } from '@pixi/tilemap';
import { Application, Assets, Container, Sprite } from 'pixi.js';
import { cellTop, fetchMap, frameNow, HEIGHT, viewAt, WIDTH } from './map-work.js';

/** The plugin draws all that a tilemap holds, so the map is cut into blocks, and those out of view are hidden. */
const BLOCK = 16;

// One sheet is enough, and makes the cheapest shader.
settings.TEXTURES_PER_TILEMAP = 1;

function makeBlock(sheet, { data, width }, left, top, animatedId) {
  const tilemap = new Tilemap(sheet.source);
  for (let row = top; row < top + BLOCK; row++) {
    for (let column = left; column < left + BLOCK; column++) {
      const id = data[row * width + column] - 1;
      if (id < 0) continue;
      const { x, y } = cellTop(column, row);
      const animation = id === animatedId ? { animX: 64, animCountX: 8 } : {};
      tilemap.tile(0, x - 32, y, { u: (id % 8) * 64, v: (id >> 3) * 32, tileWidth: 64, tileHeight: 32, ...animation });
    }
  }
  return { node: tilemap, ...cellTop(left + BLOCK / 2, top + BLOCK / 2), reachX: BLOCK * 32, reachY: BLOCK * 16 };
}

function makeTree(texture, object) {
  const position = cellTop(object.x / 32, object.y / 32);
  return { node: new Sprite({ texture, anchor: { x: 0.5, y: 1 }, ...position }), ...position, reachX: 16, reachY: 48 };
}

export default async function setUp(stage, params) {
  const app = new Application();
  await app.init({ width: WIDTH, height: HEIGHT, background: '#fff', preference: 'webgl', antialias: false });
  stage.append(app.canvas);
  const load = (name) => Assets.load({ src: `/fixtures/${name}.png`, data: { scaleMode: 'nearest' } });
  const [map, sheet, tree] = await Promise.all([fetchMap(params.map), load('tiles'), load('tree')]);
  const [animated] = map.tilesets[0].tiles;
  const starts = Array.from({ length: map.width / BLOCK }, (_, i) => i * BLOCK);
  const parts = map.layers.flatMap(
    (layer) =>
      layer.objects?.map((object) => makeTree(tree, object)) ??
      starts.flatMap((top) => starts.map((left) => makeBlock(sheet, layer, left, top, animated?.id))),
  );
  const world = app.stage.addChild(new Container());
  for (const { node } of parts) world.addChild(node);

  const step = (index) => {
    const { x, y, zoom } = viewAt(params, index);
    world.scale.set(zoom);
    world.position.set(WIDTH / 2 - x * zoom, HEIGHT / 2 - y * zoom);
    for (const part of parts) {
      part.node.visible =
        Math.abs(part.x - x) < part.reachX + WIDTH / 2 / zoom && Math.abs(part.y - y) < part.reachY + HEIGHT / 2 / zoom;
    }
    if (animated) app.renderer.renderPipes.tilemap.tileAnim[0] = frameNow(animated.animation) - animated.id;
  };
  step(0);
  app.render();
  return { step };
}
