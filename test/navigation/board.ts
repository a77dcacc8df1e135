import '../../components/map/iso-tilemap.js';
import '../../components/navigation/index.js';
import { occupancyToken, type Occupant } from '../../src/building/occupancy.js';
import { mountScene } from '../support/scene.js';
import { cells } from './worlds.js';

export const [GRASS, WALL, PAVEMENT, MUD] = [1, 2, 3, 4];

/** A map of grass (g), walls (X), pavement (p) and mud (m), whose rows are separated by spaces. */
export function gridMarkup(rows: string, attributes = ''): string {
  return `<iso-tilemap ${attributes}>
    <iso-tile symbol="g" name="grass" color="#00ff00"></iso-tile>
    <iso-tile symbol="X" name="wall" color="#000000" walkable="false"></iso-tile>
    <iso-tile symbol="p" name="pavement" color="#808080"></iso-tile>
    <iso-tile symbol="m" name="mud" color="#804000" cost="9"></iso-tile>
    <script type="text/plain">${rows.replaceAll(' ', '\n')}</script>
  </iso-tilemap>`;
}

/** A scene with such a map, in which time passes only by `run`. */
export async function mountBoard(rows: string, children = '', attributes = '') {
  const scene = await mountScene(gridMarkup(rows, attributes));
  scene.settings.set('updateLoop', { manual: true });
  scene.insertAdjacentHTML('beforeend', children);
  await scene.settled();
  return {
    scene,
    tilemap: scene.querySelector('iso-tilemap')!,
    walker: scene.querySelector('iso-walker')!,
    route: scene.querySelector('iso-route')!,
    run(seconds: number, eachFrame?: () => void): void {
      for (let frame = 0; frame < Math.round(seconds * 20); frame++) {
        scene.step(1 / 20);
        eachFrame?.();
      }
    },
    /** Puts an obstacle on cells, and returns the function that takes it away. */
    obstruct(where: string): () => void {
      const object = {};
      const blueprint = { name: 'rock', walkable: false, properties: {} };
      const occupancy = scene.container.get(occupancyToken);
      occupancy.set(object, { object, id: '', owner: '', cells: cells(where), blueprint } as unknown as Occupant);
      return () => occupancy.set(object, null);
    },
  };
}
