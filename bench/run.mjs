// Runs the rows in bench/rows whose id matches a pattern, and prints them as a Markdown table.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { Bench, RESULTS } from './harness/bench.mjs';

const here = new URL('./', import.meta.url);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    repeats: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    profile: { type: 'boolean' },
    list: { type: 'boolean' },
  },
});

function installPeers() {
  const { dependencies } = JSON.parse(readFileSync(new URL('package.json', here), 'utf8'));
  if (Object.keys(dependencies).every((name) => existsSync(new URL(`node_modules/${name}`, here)))) return;
  console.error('Installing the peers…');
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: here, stdio: ['ignore', 2, 2] });
}

async function allRows() {
  const files = readdirSync(new URL('rows', here)).filter((file) => file.endsWith('.mjs'));
  const topics = await Promise.all(files.sort().map((file) => import(new URL(`rows/${file}`, here))));
  return topics.flatMap((topic) => topic.default ?? []);
}

installPeers();
const known = await allRows();
const rows = known.filter(({ id }) => new RegExp(positionals.join('|')).test(id));
if (values.list || rows.length === 0) {
  console.log(`${values.list ? '' : 'No row matches. There are:\n'}${known.map(({ id }) => id).join('\n')}`);
  process.exit(values.list ? 0 : 1);
}

mkdirSync(RESULTS, { recursive: true });
const bench = await Bench.start({ ...values, repeats: Math.max(1, Number(values.repeats) || 1) });
const table = ['| Work | Measured | Reach | Holds |', '|---|---|---|---|'];
try {
  for (const row of rows) {
    const start = performance.now();
    bench.rowId = row.id;
    try {
      for (const { work, measured, reach = '', holds } of [await row.run(bench)].flat()) {
        table.push(`| ${work} | ${measured} | ${reach} | ${holds === undefined ? '' : holds ? 'yes' : '**no**'} |`);
      }
    } catch (error) {
      console.error(error);
      table.push(`| ${row.id} | failed: ${error.message.split('\n')[0]} | | **no** |`);
      process.exitCode = 1;
    }
    console.error(`${row.id} took ${((performance.now() - start) / 1000).toFixed(0)} s`);
  }
  const machine = `${cpus().length} × ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const report = `${table.join('\n')}\n\n${machine}; ${await bench.describeBrowser()}; Node ${process.versions.node}.\n`;
  writeFileSync(`${RESULTS}table.md`, report);
  console.log(report);
} finally {
  await bench.close();
}
