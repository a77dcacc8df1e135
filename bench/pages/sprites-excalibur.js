import * as ex from 'excalibur';
import { HEIGHT, WIDTH } from './map-work.js';
import { bakeGround, COUNT, moveAllInView } from './sprites-work.js';

export default async function setUp(stage) {
  const engine = new ex.Engine({
    canvasElement: stage.appendChild(document.createElement('canvas')),
    width: WIDTH,
    height: HEIGHT,
    antialiasing: false,
    physics: false,
    suppressConsoleBootMessage: true,
    configurePerformanceCanvas2DFallback: { allow: false },
  });
  const ground = new ex.ImageSource((await bakeGround()).toDataURL());
  const tree = new ex.ImageSource('/fixtures/tree.png');
  await Promise.all([ground.load(), tree.load()]);
  // An entity with only these two components costs less than an actor.
  const add = (graphic, anchor) => {
    const [transform, graphics] = [new ex.TransformComponent(), new ex.GraphicsComponent({ anchor })];
    graphics.use(graphic);
    engine.add(new ex.Entity([transform, graphics]));
    return transform;
  };
  add(ground.toSprite(), ex.vec(0, 0));
  const graphic = tree.toSprite();
  const sprites = Array.from({ length: COUNT }, () => add(graphic, ex.vec(0.5, 1)));
  const step = (index) =>
    moveAllInView(index, (i, x, y, depth) => {
      sprites[i].pos.setTo(x, y);
      sprites[i].z = depth;
    });
  step(0);
  await engine.start();
  return { step };
}
