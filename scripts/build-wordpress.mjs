// Zips the plugin in wordpress/ with the classic script from dist/, ready for Plugins → Add New → Upload.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { NOTICES_FILE } from './build/licences.mjs';

const BUNDLE = 'dist/iso-scene.iife.js';
if (!existsSync(BUNDLE)) throw new Error(`${BUNDLE} is missing. Run npm run build, which also makes the plugin.`);

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const rewritten = (path, pattern, text) => Buffer.from(readFileSync(path, 'utf8').replace(pattern, text));
const sources = readdirSync('wordpress', { recursive: true }).filter((name) => statSync(`wordpress/${name}`).isFile());

const files = {
  ...Object.fromEntries(sources.map((name) => [name.replaceAll('\\', '/'), readFileSync(`wordpress/${name}`)])),
  LICENSE: readFileSync('LICENSE'),
  [NOTICES_FILE]: readFileSync(`dist/${NOTICES_FILE}`),
  'iso-scene.php': rewritten('wordpress/iso-scene.php', /\b0\.0\.0\b/g, version),
  'iso-scene.iife.js': rewritten(BUNDLE, /^\/\/# sourceMappingURL=.*$/m, ''),
};
writeFileSync('dist/iso-scene-wordpress.zip', zipSync({ 'iso-scene': files }, { level: 9 }));
