// Rollup's on-demand chunks import what they share from './iso-scene.js'. On a page that loads 'iso-scene.js?ver=2', or
// a renamed copy, that address is a second library with its own classes and caches. So each chunk is made a function,
// and the entry hands it the shared values.

const RUN_CHUNK = `
const startedChunks = new Map();
function runChunk(chunk) {
  if (!startedChunks.has(chunk)) startedChunks.set(chunk, chunk.default(sharedWithChunks, runChunk));
  return startedChunks.get(chunk);
}`;

const list = (specifiers, write) => `{ ${specifiers.map(write).join(', ')} }`;
/** Rollup gives the exports that it adds for chunks names of one or two characters. */
const isPublic = ({ exported }) => exported.name.length > 2;
const asMember = ({ exported, local }) => `${exported.name}: ${local.name}`;

/** Replaces top-level statements, last first. Imports and exports have lines of their own, so source maps still hold. */
function replaceStatements(code, statements, replacement) {
  return statements.reduceRight((result, node) => {
    const text = replacement(node);
    return text === undefined ? result : result.slice(0, node.start) + text + result.slice(node.end);
  }, code);
}

function linkEntry(code, statements, importedNames) {
  const linked = replaceStatements(code, statements, ({ type, specifiers }) => {
    if (type !== 'ExportNamedDeclaration') return undefined;
    const shared = specifiers.filter((each) => !isPublic(each) || importedNames.includes(each.exported.name));
    const exports = list(specifiers.filter(isPublic), ({ exported, local }) => `${local.name} as ${exported.name}`);
    return `export ${exports}; const sharedWithChunks = ${list(shared, asMember)};`;
  });
  return linked + RUN_CHUNK;
}

function linkChunk(code, statements, entryFile) {
  const moduleAt = ({ value, raw }) =>
    value.endsWith(`/${entryFile}`) ? 'sharedWithChunks' : `(await import(${raw}).then(runChunk))`;
  const members = [];
  const body = replaceStatements(code, statements, ({ type, specifiers, source }) => {
    if (type === 'ImportDeclaration') {
      return `const ${list(specifiers, ({ imported, local }) => `${imported.name}: ${local.name}`)} = ${moduleAt(source)};`;
    }
    if (type !== 'ExportNamedDeclaration') return undefined;
    const from = source ? `${moduleAt(source)}.` : '';
    members.push(...specifiers.map(({ exported, local }) => `${exported.name}: ${from}${local.name}`));
    return '';
  });
  return `export default async (sharedWithChunks, runChunk) => {${body}\nreturn { ${members} }; };`;
}

/** A Rollup plugin for an ES bundle with one entry and `preserveEntrySignatures: 'allow-extension'`. */
export function linkChunks() {
  return {
    name: 'link-chunks',
    renderDynamicImport: ({ targetChunk }) =>
      targetChunk.isEntry
        ? { left: 'Promise.resolve(sharedWithChunks, ', right: ')' }
        : { left: 'import(', right: ').then(runChunk)' },
    renderChunk(code, chunk, _options, { chunks }) {
      const entry = Object.values(chunks).find(({ isEntry }) => isEntry);
      const statements = this.parse(code).body;
      if (!chunk.isEntry) return { code: linkChunk(code, statements, entry.fileName), map: null };

      const importedNames = Object.values(chunks).flatMap(
        ({ importedBindings }) => importedBindings[entry.fileName] ?? [],
      );
      return { code: linkEntry(code, statements, importedNames), map: null };
    },
  };
}
