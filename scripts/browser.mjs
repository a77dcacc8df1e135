// Finds and launches the browsers that tests and benchmarks drive.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const CHROME_INSTALLS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const CHROME_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} is "${path}", but there is no such file.`);
  return path;
}

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function chromeOptions(args) {
  const executablePath = fromSetting('CHROME_PATH') || onPath(CHROME_NAMES) || CHROME_INSTALLS.find(existsSync);
  if (executablePath) return { executablePath, headless: true, args };
  if (process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium');
    return { executablePath: await packaged.executablePath(), headless: 'shell', args };
  }
  throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH to its executable.');
}

function firefoxOptions() {
  const executablePath = fromSetting('FIREFOX_PATH') || onPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Firefox not found. Install it, or set FIREFOX_PATH to its executable.');
  return { browser: 'firefox', executablePath, headless: true, args: [] };
}

/** Puppeteer's launch options for `'chromium'` or `'firefox'`. `flags` go to Chromium only. */
export async function launchOptions(name = 'chromium', flags = []) {
  return name === 'firefox' ? firefoxOptions() : chromeOptions([...CHROME_FLAGS, ...flags]);
}

export async function launchBrowser(name, flags) {
  return puppeteer.launch(await launchOptions(name, flags));
}
