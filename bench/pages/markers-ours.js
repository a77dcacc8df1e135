import 'iso-scene';
import { HEIGHT, WIDTH } from './map-work.js';
import { centerAt, groundUrl, places } from './markers-work.js';

export default async function setUp(stage, { count, cluster = true, zooms = false }) {
  const rows = places(count).map(({ label, x, y }) => `${label},${x},${y},Open all day`);
  const table = URL.createObjectURL(new Blob([`label,x,y,description\n${rows.join('\n')}`]));
  stage.innerHTML = `<iso-scene style="width:${WIDTH}px;height:${HEIGHT}px">
    <iso-image src="${await groundUrl()}"></iso-image>
    <iso-markers src="${table}" cluster="${cluster}"></iso-markers></iso-scene>`;
  const scene = stage.firstElementChild;
  const step = (index) => scene.camera.set({ ...centerAt(index), zoom: zooms ? 2 ** Math.sin(index / 20) : 1 });
  step(0);
  await scene.settled();
  const markers = scene.querySelectorAll('iso-marker');
  if (markers.length !== count) throw new Error(`The table made ${markers.length} of ${count} markers.`);

  return { step, drawn: () => scene.stats.frames, settled: () => scene.settled() };
}
