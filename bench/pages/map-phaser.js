import * as Phaser from 'phaser';
import { cellTop, HEIGHT, mapUrl, viewAt, WIDTH } from './map-work.js';

function build(scene) {
  const map = scene.make.tilemap({ key: 'map' });
  const tiles = map.addTilesetImage('tiles');
  // Phaser puts a tile's left edge, not its top corner, at the cell's position.
  for (const { name } of map.layers) map.createLayer(name, tiles, -32, 0);
  for (const object of map.getObjectLayer('trees')?.objects ?? []) {
    const { x, y } = cellTop(object.x / 32, object.y / 32);
    scene.add.image(x, y, 'tree').setOrigin(0.5, 1);
  }
}

export default function setUp(stage, params) {
  return new Promise((resolve) => {
    const game = new Phaser.Game({
      type: params.renderer === 'webgl' ? Phaser.WEBGL : Phaser.CANVAS,
      parent: stage,
      width: WIDTH,
      height: HEIGHT,
      backgroundColor: '#fff',
      banner: false,
      audio: { noAudio: true },
      render: { pixelArt: true },
      scene: {
        preload() {
          this.load.tilemapTiledJSON('map', mapUrl(params.map));
          this.load.image('tiles', '/fixtures/tiles.png');
          this.load.image('tree', '/fixtures/tree.png');
        },
        create() {
          build(this);
          const step = (index) => {
            const { x, y, zoom } = viewAt(params, index);
            this.cameras.main.setZoom(zoom).centerOn(x, y);
          };
          step(0);
          game.events.once('postrender', () => resolve({ step, drawn: () => game.loop.frame }));
        },
      },
    });
  });
}
