import 'iso-scene';

const [SIDE, BLOCK, COUNT, SPEED] = [37, 4, 500, 1.5];
const LOOK = `src="/demo/maps/walker.png" frame-width="64" frame-height="64" anchor="0.5 0.84" scale="0.5"
  facings="e se s sw w nw n ne" frames="1-7" fps="12"`;

/** Either wandering guests, or bare sprites with the same look that a script moves along the same streets. */
export default async function setUp(stage, { wander }) {
  const rows = Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x) => (x % BLOCK && y % BLOCK ? 'g' : 'p')).join(''),
  );
  const one = wander
    ? `<iso-walker wander on="pavement" speed="${SPEED}"><iso-sprite ${LOOK}></iso-sprite></iso-walker>`
    : `<iso-sprite ${LOOK}></iso-sprite>`;
  stage.innerHTML = `<iso-scene style="width:1280px;height:720px">
    <iso-tilemap>
      <iso-tile symbol="g" name="grass" color="#8bbf5f"></iso-tile>
      <iso-tile symbol="p" name="pavement" color="#d9d2c3"></iso-tile>
      <script type="text/plain">${rows.join('\n')}</script>
    </iso-tilemap>${one.repeat(COUNT)}</iso-scene>`;
  const scene = stage.firstElementChild;
  const sprites = wander ? [] : [...scene.querySelectorAll('iso-sprite')];
  const streets = Math.ceil(SIDE / BLOCK);
  sprites.forEach((sprite, i) => (sprite.rotation = i % 2 ? 90 : 0));
  const step = (frame) => {
    sprites.forEach((sprite, i) => {
      const along = (i * 7.31 + (frame * SPEED) / 60) % (SIDE - 1);
      const across = ((i >> 1) % streets) * BLOCK;
      sprite.x = i % 2 ? across : along;
      sprite.y = i % 2 ? along : across;
    });
    scene.step(1 / 60);
  };
  // Each frame does a sixtieth of a second's walking, however fast frames come.
  scene.settings.set('updateLoop', { manual: true });
  await scene.settled();
  step(0);
  return { step, drawn: () => scene.stats.frames, settled: () => scene.settled() };
}
