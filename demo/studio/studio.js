import { merge, parsePlaces } from '../../dist/iso-scene.js';
import { element } from '../shell/dom.js';
import { MarkupPanel } from '../shell/markup-panel.js';
import { DroppedFiles, filesOfDrop, filesOfInput } from './dropped-files.js';
import { MarkerList } from './marker-list.js';
import { finishedHtml, groundTag, placesCsv, titleOf } from './output.js';

const SAMPLE = { kind: 'map', name: 'town.tmx', url: 'maps/town.tmx', attributes: { 'tall-layers': 'Scenery' } };

const byId = (id) => document.getElementById(id);
const blueprints = [...byId('placeables').content.children];
const files = new DroppedFiles();
const markers = new MarkerList(byId('markers'), queueOutput);
const output = new MarkupPanel({ title: 'Your page', hint: 'It follows what you build.' });

/** What is on the stage: `{ground, scene, builder}`. */
let current;
/** The map last asked for, and whether it still waits for files. */
let request;
let offeredMaps = [];
let sceneCount = 0;
let isOutputQueued = false;

function report(text, isProblem = false) {
  byId('status').textContent = text;
  byId('status').classList.toggle('problem', isProblem);
}

/** A table adds thousands of markers at once, and the page is written once for all of them. */
function queueOutput() {
  if (!isOutputQueued) queueMicrotask(showOutput);
  isOutputQueued = true;
}

function showOutput() {
  isOutputQueued = false;
  if (!current) return;
  const { places } = markers;
  byId('save-places').disabled = places.length === 0;
  const keepTools = byId('keep-tools').checked && !byId('building').hidden;
  output.value = finishedHtml({
    ground: current.ground,
    blueprints,
    objects: current.builder.toHTML(),
    places,
    keepTools,
  });
}

function makeScene(ground, missing) {
  const map = element(groundTag(ground), { src: ground.url, ...ground.attributes });
  map.resolveUrl = (_url, path, referrer) => {
    if (ground === SAMPLE || /^https?:/i.test(path)) return undefined;
    const found = files.find(path, referrer);
    if (!found) missing.add(path.split(/[/\\]/).pop());
    // Left alone, the path would be asked of this site.
    return found?.url ?? 'blob:missing';
  };
  const attributes = { id: `scene-${++sceneCount}`, label: titleOf(ground), controls: '', cursor: '' };
  const tools = ['manipulation-parent', 'iso-toolbar', 'iso-action-log'].map((tag) => element(tag));
  return element(
    'iso-scene',
    attributes,
    map,
    ...blueprints.map((blueprint) => document.importNode(blueprint, true)),
    ...tools,
  );
}

/** Work stays when a map is saved again under its name. For another map it is given up, if the user agrees. */
function mayReplaceWork(ground) {
  if (!current || ground.name === current.ground.name) return true;
  const hasWork = markers.places.length > 0 || current.builder.toHTML() !== '';
  return !hasWork || confirm(`Start again on ${ground.name}? Your buildings and markers will be removed.`);
}

function putOnStage(ground, scene) {
  const { builder } = scene.querySelector('manipulation-parent');
  if (ground.name === current?.ground.name) builder.load(current.builder.save());
  else markers.clear();
  markers.moveTo(scene);
  current?.scene.remove();
  current = { ground, scene, builder };
  scene.inert = false;
  // A picture's cells are single pixels, too small to build on.
  byId('building').hidden = scene.querySelector('iso-toolbar').hidden = ground.kind === 'picture';
  byId('palette').replaceChildren(element('placeable-list', { for: scene.id, layout: 'grid' }));

  merge(builder.placed$, builder.moved$, builder.demolished$).subscribe(queueOutput);
  builder.mode$.subscribe((mode) => mode !== 'off' && armMarker(false));
  scene.cellClick$.subscribe(({ cell }) => dropMarker(cell));
  showOutput();
}

/** Loads out of sight, so that a map that fails leaves the present one as it is. Tells whether it is now shown. */
async function open(ground) {
  const mine = (request = { ground });
  const missing = new Set();
  const scene = makeScene(ground, missing);
  scene.inert = true;
  byId('stage').append(scene);
  report(`Loading ${ground.name}…`);
  try {
    await scene.settled();
    if (mine !== request) return false;
    const agreed = mayReplaceWork(ground);
    if (agreed) putOnStage(ground, scene);
    report(
      current.ground === SAMPLE
        ? 'This is our sample town. Drop your own files anywhere on the page.'
        : `Showing ${current.ground.name}.`,
    );
    return agreed;
  } catch ({ message }) {
    if (mine !== request) return false;
    mine.incomplete = missing.size > 0;
    const needed = new Intl.ListFormat('en').format(missing);
    report(
      mine.incomplete
        ? `${ground.name} also needs ${needed}. Add what is missing.`
        : message.replace(/blob:[^#\s]*#/g, ''),
      true,
    );
    return false;
  } finally {
    if (scene !== current?.scene) scene.remove();
  }
}

async function addTable({ file, name }) {
  try {
    const { places, warnings } = parsePlaces(await file.arrayBuffer(), { name });
    const fresh = places.filter((place) => !markers.has(place));
    for (const { row, ...place } of fresh) markers.add(place);
    report([`Markers added from ${name}: ${fresh.length}.`, ...warnings].join(' '), warnings.length > 0);
  } catch ({ message }) {
    report(message, true);
  }
}

function offer(maps) {
  offeredMaps = maps;
  byId('maps').replaceChildren(...maps.map(({ path }) => new Option(path)));
  byId('maps').parentElement.hidden = maps.length < 2;
}

/** The map to open after `added` came: one among them, the one that they belong to, or a picture on its own. */
function groundFor(added) {
  const [maps, pictures] = ['map', 'picture'].map((wanted) => added.filter(({ kind }) => kind === wanted));
  const hasTileset = added.some(({ kind }) => kind === 'tileset');
  if (maps.length === 0 && request.incomplete && (hasTileset || pictures.length > 0)) return request.ground;
  const choices = maps.length > 0 || hasTileset ? maps : pictures;
  if (choices.length > 0) offer(choices);
  return choices[0];
}

async function take(pairs) {
  const added = await files.add(pairs);
  const ground = groundFor(added);
  // A text file that comes with a map is more often a licence than a table.
  const tables = added.filter(({ kind, name }) => kind === 'table' && !(ground && /\.txt$/i.test(name)));
  if (!ground && tables.length === 0)
    report('There is no map among those files. Add a .tmx or .tmj map, or a picture.', true);
  if (ground && !(await open(ground))) return;
  for (const table of tables) await addTable(table);
}

function armMarker(armed) {
  byId('add-marker').ariaPressed = String(armed);
  byId('marker-hint').textContent = armed
    ? 'Click the place on the map, or go there by the arrow keys and press Enter.'
    : '';
  if (!armed) return;
  current.builder.mode = 'off';
  current.scene.focus();
}

function dropMarker({ x, y }) {
  if (byId('add-marker').ariaPressed !== 'true') return;
  armMarker(false);
  const name = markers.add({ label: `Marker ${markers.places.length + 1}`, x, y });
  name.focus();
  name.select();
}

function savePlaces() {
  const href = URL.createObjectURL(new Blob([placesCsv(markers.places)], { type: 'text/csv' }));
  element('a', { href, download: `${titleOf(current.ground)}-places.csv` }).click();
}

function acceptDrops() {
  const holdsFiles = ({ dataTransfer }) => dataTransfer.types.includes('Files');
  const highlight = (on) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', () => highlight(false));
  addEventListener('drop', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    highlight(false);
    filesOfDrop(event.dataTransfer).then(take, ({ message }) =>
      report(`Those files could not be read: ${message}`, true),
    );
  });
}

for (const id of ['files', 'folder']) {
  byId(`choose-${id}`).addEventListener('click', () => byId(id).click());
  byId(id).addEventListener('change', ({ target }) => {
    take(filesOfInput(target));
    target.value = '';
  });
}
byId('maps').addEventListener('change', ({ target }) => open(offeredMaps[target.selectedIndex]));
byId('keep-tools').addEventListener('change', showOutput);
byId('add-marker').addEventListener('click', ({ target }) => current && armMarker(target.ariaPressed !== 'true'));
byId('save-places').addEventListener('click', savePlaces);
byId('advice').before(output.element);
acceptDrops();
await open(SAMPLE);
