const MAP = /\.tm[xj]$/i;
const PICTURE = /\.(png|jpe?g|webp|gif|avif|svg)$/i;
const TILESET = /\.(tsx|tsj|tx|tj)$/i;
const TABLE = /\.(csv|tsv|txt)$/i;

const comparable = (path) => path.normalize().toLowerCase().replaceAll('\\', '/').split('/');

async function readEntry(entry) {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...settle) => entry.file(...settle))]];
  const reader = entry.createReader();
  const found = [];
  for (let batch; (batch = await new Promise((...settle) => reader.readEntries(...settle))).length > 0;) {
    found.push(...(await Promise.all(batch.map(readEntry))).flat());
  }
  return found;
}

/** `[path, file]` for each file of a file input. */
export const filesOfInput = ({ files }) => [...files].map((file) => [file.webkitRelativePath || file.name, file]);

/** `[path, file]` for each file of a drop, folders included. */
export async function filesOfDrop(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  return entries.length > 0 ? (await Promise.all(entries.map(readEntry))).flat() : filesOfInput(transfer);
}

async function kindOf(path, file) {
  if (MAP.test(path)) return 'map';
  if (PICTURE.test(path)) return 'picture';
  if (TABLE.test(path)) return 'table';
  if (TILESET.test(path)) return 'tileset';
  if (!/\.(json|xml)$/i.test(path)) return 'other';
  const text = await file.text();
  if (/"layers"\s*:|<map\s/.test(text)) return 'map';
  return /"(tilewidth|object)"\s*:|<(tileset|template)\b/.test(text)
    ? 'tileset'
    : /"x"\s*:/i.test(text)
      ? 'table'
      : 'other';
}

/** The files that the user has brought, each under a `blob:` address. */
export class DroppedFiles {
  /** Newest first. */
  #files = [];

  /** Takes `[path, file]` pairs and gives `{path, name, file, kind, url}` for each. */
  async add(pairs) {
    const describe = async ([path, file]) => {
      // The fragment makes messages name the file.
      const url = `${URL.createObjectURL(file)}#${encodeURIComponent(file.name)}`;
      return { path, name: file.name, file, url, kind: await kindOf(path, file) };
    };
    const added = await Promise.all(pairs.map(describe));
    this.#files = [...added, ...this.#files];
    return added;
  }

  /** The file that a path means in the file at `referrer`: of those with its name, the one in the likeliest folder. */
  find(path, referrer) {
    const wanted = comparable(this.#files.find(({ url }) => url === referrer)?.path ?? '').slice(0, -1);
    for (const part of comparable(path)) {
      if (part === '..') wanted.pop();
      else if (part !== '.') wanted.push(part);
    }
    const sharedEnd = (file) => {
      const parts = comparable(file.path);
      let count = 0;
      while (count < parts.length && parts.at(-1 - count) === wanted.at(-1 - count)) count++;
      return count;
    };
    const scores = this.#files.map(sharedEnd);
    return this.#files[scores.indexOf(Math.max(1, ...scores))];
  }
}
