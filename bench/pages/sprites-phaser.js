import * as Phaser from 'phaser';
import { HEIGHT, WIDTH } from './map-work.js';
import { bakeGround, COUNT, moveAllInView } from './sprites-work.js';

export default async function setUp(stage, { renderer }) {
  const ground = await bakeGround();
  return new Promise((resolve) => {
    const game = new Phaser.Game({
      type: renderer === 'webgl' ? Phaser.WEBGL : Phaser.CANVAS,
      parent: stage,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render: { pixelArt: true },
      scene: {
        preload() {
          this.load.image('tree', '/fixtures/tree.png');
        },
        create() {
          this.textures.addCanvas('ground', ground);
          this.add.image(0, 0, 'ground').setOrigin(0, 0);
          const sprites = Array.from({ length: COUNT }, () => this.add.image(0, 0, 'tree').setOrigin(0.5, 1));
          const step = (index) =>
            moveAllInView(index, (i, x, y, depth) => sprites[i].setPosition(x, y).setDepth(depth));
          step(0);
          game.events.once('postrender', () => resolve({ step, drawn: () => game.loop.frame }));
        },
      },
    });
  });
}
