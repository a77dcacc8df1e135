import * as ex from 'excalibur';
import { cellTop, fetchMap, HEIGHT, viewAt, WIDTH } from './map-work.js';

export default async function setUp(stage, params) {
  const engine = new ex.Engine({
    canvasElement: stage.appendChild(document.createElement('canvas')),
    width: WIDTH,
    height: HEIGHT,
    backgroundColor: ex.Color.White,
    antialiasing: false,
    physics: false,
    suppressConsoleBootMessage: true,
    configurePerformanceCanvas2DFallback: { allow: false },
  });
  const [image, tree] = ['tiles', 'tree'].map((name) => new ex.ImageSource(`/fixtures/${name}.png`));
  const [map] = await Promise.all([fetchMap(params.map), image.load(), tree.load()]);
  const grid = { columns: 8, rows: 3, spriteWidth: 64, spriteHeight: 32 };
  const graphics = [...ex.SpriteSheet.fromImageSource({ image, grid }).sprites];
  for (const { id, animation } of map.tilesets[0].tiles) {
    const frames = animation.map(({ tileid, duration }) => ({ graphic: graphics[tileid], duration }));
    graphics[id] = new ex.Animation({ frames });
  }

  // Each cell is an entity, so the layers share one map.
  const cells = new ex.IsometricMap({ tileWidth: 64, tileHeight: 32, columns: map.width, rows: map.height });
  for (const { data = [], objects = [] } of map.layers) {
    data.forEach((gid, i) => gid && cells.tiles[i].addGraphic(graphics[gid - 1]));
    for (const object of objects) {
      const actor = new ex.Actor({ ...cellTop(object.x / 32, object.y / 32), anchor: ex.vec(0.5, 1), z: 1e6 });
      actor.graphics.use(tree.toSprite());
      engine.add(actor);
    }
  }
  engine.add(cells);
  await engine.start();
  const step = (index) => {
    const { x, y, zoom } = viewAt(params, index);
    Object.assign(engine.currentScene.camera, { pos: ex.vec(x, y), zoom });
  };
  step(0);
  return { step };
}
