import { Application, Assets, Sprite } from 'pixi.js';
import { HEIGHT, WIDTH } from './map-work.js';
import { bakeGround, COUNT, moveAllInView } from './sprites-work.js';

export default async function setUp(stage) {
  const app = new Application();
  await app.init({ width: WIDTH, height: HEIGHT, preference: 'webgl', antialias: false });
  stage.append(app.canvas);
  const texture = await Assets.load({ src: '/fixtures/tree.png', data: { scaleMode: 'nearest' } });
  app.stage.sortableChildren = true;
  app.stage.addChild(Sprite.from(await bakeGround()));
  const sprites = Array.from({ length: COUNT }, () =>
    app.stage.addChild(new Sprite({ texture, anchor: { x: 0.5, y: 1 } })),
  );
  const step = (index) =>
    moveAllInView(index, (i, x, y, depth) => {
      sprites[i].position.set(x, y);
      sprites[i].zIndex = depth;
    });
  step(0);
  app.render();
  return { step };
}
