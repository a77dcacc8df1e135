// The campus. The symbols are explained in compose.mjs, the features in catalog.mjs.
import { COLORS as C, fraction, shade } from './palette.mjs';

/** A marking that paints a rectangle of cells by `colorAt(u, v)`, measured from its centre and mirrored. */
const area = (left, top, width, height, colorAt) => (x, y) => {
  const [u, v] = [Math.abs(x - left - width / 2), Math.abs(y - top - height / 2)];
  return u < width / 2 && v < height / 2 ? colorAt(u, v) : undefined;
};
const onLine = (...distances) => distances.some((distance) => Math.abs(distance) < 0.022);

function stadium(u, v) {
  const lane = Math.hypot(Math.max(0, u - 1.5), v) - 1.3;
  if (lane > 0.62) return undefined;
  if (lane > 0) return fraction(lane / 0.2) < 0.13 ? C.cream : C.brick;
  const pitch = Math.max(u - 1.9, v - 1.05);
  if (pitch < 0.022 && onLine(pitch, u, Math.hypot(u, v) - 0.35, Math.max(1.35 - u, v - 0.55))) return C.white;
  return shade(C.leaf, fraction(u * 1.3) < 0.5 ? 1.12 : 1.05);
}

function tennisCourt(u, v) {
  const court = Math.max(u - 1.15, v - 0.6);
  if (Math.max(u - 1.42, v - 0.88) > 0) return undefined;
  if (court > 0.022) return C.copper;
  return onLine(court, u, v - 0.45, Math.max(u - 0.6, v - 0.45), u < 0.6 ? v : 1) ? C.white : C.slate;
}

const parkingBays = (u, v) =>
  v > 0.55 && v < 1.25 && onLine(fraction(u + 0.5) - 0.5) && u < 2.5 ? C.white : undefined;

export const campus = {
  name: 'campus',
  outside: 'grass',
  background: '#9ccc6c',
  rows: [
    '..............................',
    '..pp.ptp.tt.p.tt.tp.t.pp.tp...',
    '.pptp.t..t..........t..t..tpp.',
    '.pt...t....t.......t.......tp.',
    '.p..........+++++..t.......t..',
    '..t..f.....f+++++f...#...#..t.',
    '.t..######################..p.',
    '.p..#....#..c.#.c..#.....#.t..',
    '..t.#....#.b..#..b.#.....#..t.',
    '.t..#....#...+++...#.....#.tp.',
    '.p..#....####+++####t.#.t#..t.',
    '..t.#...+#...+++...#######.t..',
    '.t..#.t..#.f..#..f.#.....#..p.',
    '.pt.#...t#.c..#..c.#.....#.t..',
    '..t.#....#....#....#.t#..#..t.',
    '.t..######################.tp.',
    '.p..#....#...t#t.t.c.t..t#..t.',
    '..t.#....#....#..~~~~..c.#.t..',
    '.t..#.#.t#++U+#.~~~~~~~..#..p.',
    '.p..######U+++#b~~~~~~~..#.t..',
    '..t.#....#t..t#..~~~~==###..t.',
    '.t..#....#....#c..~~~~~.f#.t..',
    '.pt.#.#.t#....#.t..~~~.t.#..p.',
    '..t.######################.t..',
    '.t.........#t.#.%%%%%%....t.t.',
    '.p.........#..#.%%%%%%.vv.ll..',
    '..t........#..#.%%%%%%.vv.ll..',
    '.t.........#.b#t.%.......t..t.',
    '..t.t..t..t%%%%%%%%%%.t.t..t..',
    '..............................',
  ],
  features: [
    ['greatHall', 12, 3],
    ['observatory', 3, 3],
    ['college', 7, 4, { variant: 1 }],
    ['laboratory', 20, 3, { variant: 1 }],
    ['laboratory', 24, 3, { variant: 2 }],
    ['library', 5, 9, { turn: true }],
    ['fountain', 14, 10],
    ['laboratory', 21, 8, { variant: 0 }],
    ['glasshouse', 21, 12],
    ['church', 5, 13],
    ['residence', 5, 16, { variant: 0 }],
    ['residence', 5, 20, { variant: 2 }],
    ['pavilion', 10, 16, { variant: 0 }],
    ['college', 10, 21, { variant: 0 }],
    ['boathouse', 23, 18],
    ['rowboat', 20, 19, { variant: 0 }],
    ['sailboat', 18, 19, { variant: 2 }],
    ['cottage', 13, 25, { turn: true }],
    ['bus', 12, 28],
    ...[
      [16, 24],
      [17, 24],
      [19, 24],
      [21, 24],
      [18, 26],
      [20, 26],
    ].map(([x, y], variant) => ['car', x, y, { turn: true, variant }]),
  ],
  markings: [area(4, 24, 7, 4, stadium), area(5, 7, 3, 2, tennisCourt), area(16, 24, 6, 3, parkingBays)],
  places: [
    ['great-hall', 'Great Hall', 14, 5, 'Services', 'Ceremonies, concerts and the admissions office.'],
    ['observatory', 'Observatory', 4, 6, 'Study', 'Public viewing on clear Friday nights.'],
    ['humanities', 'Humanities', 9, 6, 'Study', 'History, languages and philosophy.'],
    ['physics', 'Physics', 21, 5, 'Study', 'Lecture theatres A to C and the optics laboratory.'],
    ['engineering', 'Engineering', 25, 5, 'Study', 'Workshops, the wind tunnel and the maker space.'],
    ['chemistry', 'Chemistry', 22, 10, 'Study', 'Teaching laboratories. Visitors sign in at the desk.'],
    ['library', 'Library', 9, 10, 'Study', 'Open day and night in term, with step-free access.'],
    ['fountain', 'Fountain Court', 15, 11, 'Outdoors', 'Campus tours start here at 10:00 and 14:00.'],
    ['cherry-walk', 'Cherry Walk', 14, 13, 'Outdoors', 'At its best in April.'],
    ['glasshouse', 'Glasshouse', 22, 14, 'Outdoors', 'Palms, ferns and orchids. Entry is free.'],
    ['chapel', 'Chapel', 8, 15, 'Services', 'A quiet room for people of any faith or none.'],
    ['tennis', 'Tennis court', 4, 8, 'Sport', 'Borrow rackets from the lodge.'],
    ['alder-house', 'Alder House', 6, 18, 'Housing', 'Rooms for first-year students.'],
    ['birch-house', 'Birch House', 6, 22, 'Housing', 'Flats for graduates and families.'],
    ['cafe', 'Café Méridien', 11, 18, 'Food', 'Coffee, soup and a sunny terrace, 08:00 to 18:00.'],
    ['refectory', 'Refectory', 12, 23, 'Food', 'Hot meals three times a day.'],
    ['union', 'Students’ Union', 9, 21, 'Services', 'Advice, societies and lost property.'],
    ['lake', 'Lakeside', 14, 20, 'Outdoors', 'Benches, ducks and the best picnic spot.'],
    ['boathouse', 'Boathouse', 23, 20, 'Sport', 'Rowing and sailing from May to September.'],
    ['track', 'Running track', 11, 26, 'Sport', 'Open to all outside match times.'],
    ['lodge', 'Porters’ lodge', 14, 25, 'Services', 'Keys, parcels and first aid, at any hour.'],
    ['bus-stop', 'Bus stop', 15, 28, 'Travel', 'Every ten minutes to the station.'],
    ['car-park', 'Car park', 19, 25, 'Travel', 'Visitor spaces and charging points.'],
    ['garden', 'Kitchen garden', 24, 23, 'Food', 'Grown by students and sold on Thursdays.'],
    ['east-gate', 'East gate', 25, 15, 'Travel', 'For the woodland footpath and cycle route.'],
  ].map(([id, label, x, y, category, description]) => ({ id, label, x, y, category, description })),
};
