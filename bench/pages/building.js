import 'iso-scene';

const CHECKS = 5000;
const COLUMNS = 100;

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Builds `count` houses through the elements, and times the builder among them. */
export default async function measure(stage, { count, repeats }) {
  stage.innerHTML = `<iso-scene>
    <iso-tilemap columns="300" rows="300"></iso-tilemap>
    <iso-resource name="gold" amount="1000000"></iso-resource>
    <iso-placeable name="house" size="2 2" cost="gold 50">
      <iso-rule kind="flat"></iso-rule>
      <iso-rule kind="limit" max="20000"></iso-rule>
      <iso-rule kind="next-to" type="house" not></iso-rule>
      <iso-box size="2 2 1"></iso-box>
    </iso-placeable>
    <manipulation-parent></manipulation-parent>
  </iso-scene>`;
  const scene = stage.querySelector('iso-scene');
  await scene.settled();
  const { builder } = scene.querySelector('manipulation-parent');
  const lot = (index) => ({ type: 'house', x: (index % COLUMNS) * 3, y: Math.floor(index / COLUMNS) * 3 });
  const place = time(() => {
    for (let i = 0; i < count; i++) builder.place(lot(i));
  });
  await scene.settled();

  // Every check is on built ground, all over it, so each does the same work whatever the count.
  let refused = 0;
  const checkAll = () => {
    for (let i = 0; i < CHECKS; i++) refused += !builder.check(lot((i * 7919) % count)).ok;
  };
  const checks = Array.from({ length: repeats + 1 }, () => time(checkAll) / CHECKS).slice(1);

  let text;
  const save = time(() => (text = JSON.stringify(builder.save())));
  builder.load({ version: 1, objects: [] });
  const load = time(() => builder.load(text));
  const loaded = builder.save().objects.length;
  if (loaded !== count || refused !== CHECKS * (repeats + 1)) throw new Error(`${loaded} loaded, ${refused} refused`);
  return { checks, place: place / count, save, load };
}
