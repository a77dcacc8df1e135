import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

/** The folder of the package that a module belongs to, if it is not ours. */
export function packageFolderOf(id) {
  return /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to quote.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** A Rollup plugin that writes the licences of the libraries in a bundle beside it. */
export function licenceNotices() {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds.map(packageFolderOf));
      const notices = [...new Set(folders)].filter(Boolean).map(noticeOf).sort();
      const source = ['The browser bundles of iso-scene include these libraries.\n', ...notices].join(
        `\n${'-'.repeat(80)}\n`,
      );
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source });
    },
  };
}
