// Lists every name that users can depend on.
import ts from 'typescript';
import { elementsIn } from '../build/manifest.mjs';
import { additionsTo, exportsOf, publicMembers } from '../build/symbols.mjs';

const ENTRIES = {
  'iso-scene': 'components/index.ts',
  'iso-scene/core': 'src/index.ts',
  'iso-scene/dofus': 'src/formats/dofus/index.ts',
  'dist/iso-scene.js': 'components/bundle.ts',
};
const ELEMENT_LISTS = {
  attributes: 'attribute',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssProperties: 'css',
};

/**
 * The surface as a map from a heading, such as `<iso-box> attribute`, to its names. Inherited names are listed again
 * for each element, since moving one between classes changes nothing for users.
 */
export function publicSurface(program, manifest, errorCodes) {
  const checker = program.getTypeChecker();
  const surface = new Map([
    ['tag', elementsIn(manifest).map(({ tagName }) => tagName)],
    ['event', [...additionsTo('GlobalEventHandlersEventMap', checker).keys()]],
    ['error', errorCodes],
  ]);
  for (const element of elementsIn(manifest)) {
    for (const [list, kind] of Object.entries(ELEMENT_LISTS)) {
      surface.set(
        `<${element.tagName}> ${kind}`,
        element[list].map(({ name }) => name || 'default'),
      );
    }
  }
  for (const [entry, file] of Object.entries(ENTRIES)) {
    const exported = exportsOf(program, file);
    surface.set(`${entry} export`, [...exported.keys()]);
    for (const [name, symbol] of exported) {
      if (!(symbol.flags & ts.SymbolFlags.Class)) continue;
      const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
      surface.set(
        `${name} member`,
        types.flatMap((type) => publicMembers(type, checker)).map((member) => member.name),
      );
    }
  }
  return surface;
}

/** One line to a heading. */
export function formatSurface(surface) {
  const lines = [...surface]
    .filter(([, names]) => names.length > 0)
    .map(([heading, names]) => `${heading}: ${names.toSorted().join(' ')}\n`);
  return lines.sort().join('');
}

/** The names of a report that the surface no longer has. */
export function missingFrom(surface, report) {
  return report
    .split('\n')
    .filter(Boolean)
    .flatMap((line) => {
      const [heading, names] = line.split(': ');
      return names
        .split(' ')
        .filter((name) => !surface.get(heading)?.includes(name))
        .map((name) => `${heading} ${name}`);
    });
}
