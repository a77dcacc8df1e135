import L from 'leaflet';
import styles from 'leaflet/dist/leaflet.css';
import { HEIGHT, WIDTH } from './map-work.js';
import { centerAt, GROUND, groundUrl, places } from './markers-work.js';

const at = ({ x, y }) => [-y, x];

export default async function setUp(stage, { count }) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));
  stage.innerHTML = `<div style="width:${WIDTH}px;height:${HEIGHT}px"></div>`;
  L.Icon.Default.imagePath = '/bench/node_modules/leaflet/dist/images/';
  const map = L.map(stage.firstElementChild, { crs: L.CRS.Simple, zoomControl: false }).setView(at(centerAt(0)), 0);
  L.imageOverlay(await groundUrl(), [[0, 0], at({ x: GROUND.width, y: GROUND.height })]).addTo(map);
  for (const place of places(count)) L.marker(at(place), { alt: place.label }).bindPopup('Open all day').addTo(map);
  await Promise.all([...stage.querySelectorAll('img')].slice(0, 3).map((image) => image.decode()));
  const start = centerAt(0);
  return {
    // What Leaflet's own drag handler does. Its `panBy` would also end a move on each frame.
    step(index) {
      const { x, y } = centerAt(index);
      L.DomUtil.setPosition(map.getPane('mapPane'), L.point(start.x - x, start.y - y));
      map.fire('move');
    },
  };
}
