// Makes the files in demo/maps, the same each time: node demo/art/generate.mjs [town] [campus] [walker]
import { writeFileSync } from 'node:fs';
import { campus } from './campus.mjs';
import { compose } from './compose.mjs';
import { Model } from './model.mjs';
import { COLORS } from './palette.mjs';
import { encode, pack } from './picture.mjs';
import { person } from './props.mjs';
import { render } from './render.mjs';
import { town } from './town.mjs';

function placesTable(places) {
  const rows = places.map((place) => ({ ...place, link: `https://example.org/campus/${place.id}` }));
  const quote = (value) => (String(value).includes(',') ? `"${value}"` : value);
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.map(quote).join(',')}\n`).join('');
}

/** Eight steps across, and eight facings down: clockwise on screen, starting to the right. */
function walkerSheet() {
  const frame = { width: 64, height: 64, originX: 32, originY: 54 };
  const frames = Array.from({ length: 64 }, (_, index) => {
    const model = new Model();
    model.at({ turn: (index >> 3) * 45 - 45, scale: 1.25 }, () => person(model, (index % 8) / 8, COLORS.red));
    return render(model, frame);
  });
  return encode(pack(frames, frame.width * 8, 0).sheet);
}

const JOBS = {
  town: () => compose(town),
  campus: () => ({ ...compose(campus), 'campus-places.csv': placesTable(campus.places) }),
  walker: () => ({ 'walker.png': walkerSheet() }),
};

const wanted = process.argv.slice(2);
for (const job of wanted.length > 0 ? wanted : Object.keys(JOBS)) {
  for (const [name, content] of Object.entries(JOBS[job]())) {
    writeFileSync(new URL(`../maps/${name}`, import.meta.url), content);
    console.log(`${name}: ${Math.ceil(content.length / 1024)} KB`);
  }
}
