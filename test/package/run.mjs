// Installs the package as users do, into fresh folders outside the checkout, and uses it from there.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser } from '../../scripts/browser.mjs';
import { Checks } from '../support/checks.mjs';
import { checkPages } from './pages.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'iso-scene-package-'));
const checks = new Checks();

const exec = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });
const tool = (name) => resolve('node_modules/.bin', name);

/** A repository of the files as they are now, committed or not. */
async function makeRepository() {
  const repository = join(scratch, 'repository');
  const { stdout } = await exec('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of stdout.split('\0').filter(existsSync)) cpSync(file, join(repository, file));
  await exec(repository, 'git', 'init');
  await exec(repository, 'git', 'add', '.');
  await exec(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(repository)}`;
}

async function checkInstall(browser, kind, address) {
  const folder = join(scratch, kind);
  const run = (name, check) => checks.run(`${kind}: ${name}`, check);
  cpSync('test/package/consumer', folder, { recursive: true });
  if (!(await run('installs', () => exec(folder, 'npm', 'install', '--engine-strict', '--prefer-offline', address))))
    return;

  await run('Node makes an SVG, reads a map and imports the elements', () =>
    exec(folder, process.execPath, 'in-node.mjs'),
  );
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    await run(`a strict consumer type-checks with ${resolution} resolution`, () =>
      exec(folder, tool('tsc'), '--module', module, '--moduleResolution', resolution),
    );
  }
  await checkPages(run, browser, folder);
}

const browser = await launchBrowser();
try {
  await exec('.', 'npm', 'pack', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  await checks.run('publint', () => exec('.', tool('publint'), 'run', tarball, '--strict'));
  // The classic script is not a module, and so has no types to resolve.
  await checks.run('Are the types wrong?', () =>
    exec(
      '.',
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'dist/iso-scene.iife.js',
    ),
  );
  await checkInstall(browser, 'tarball', tarball);
  await checkInstall(browser, 'git', await makeRepository());
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
checks.finish();
