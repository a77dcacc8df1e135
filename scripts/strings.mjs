// Keeps the lists of built-in strings true to the source. With --check it writes nothing, and fails if one is stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const PAGE = 'docs/strings.md';
const KEYS = 'components/places/string-keys.ts';
const HEADING = '## Every string\n';
const FORMATTER = /(^|\.)(message|formatMessage)$/;
/** The builder keeps some of its strings in tables, as a key followed by its English. */
const TABLE_KEY = /^(build|rule)-[a-z-]+$/;

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const isText = (node) => !!node && ts.isStringLiteralLike(node);
const strings = new Map();
const problems = [];

function add(file, { text: key }, { text: english }) {
  if (!/^[a-z]+(-[a-z]+)*$/.test(key)) problems.push(`${file}: the key "${key}" is not in kebab case.`);
  if ((strings.get(key) ?? english) !== english) problems.push(`${file}: "${key}" has two English texts.`);
  strings.set(key, english);
}

function visit(file, node) {
  const isFormatting = ts.isCallExpression(node) && FORMATTER.test(node.expression.getText());
  const items = ts.isCallExpression(node) ? node.arguments : ts.isArrayLiteralExpression(node) ? node.elements : [];
  const at = items.findIndex(
    (item, i) =>
      isText(item) &&
      isText(items[i + 1]) &&
      (isFormatting || (TABLE_KEY.test(item.text) && /^[A-Z{]/.test(items[i + 1].text))),
  );
  if (at >= 0) add(file, items[at], items[at + 1]);
  else if (isFormatting && !items.some((item) => /^(key$|\.\.\.)/.test(item.getText()))) {
    problems.push(`${file}: ${node.getText().slice(0, 60)} needs its key and English as plain strings.`);
  }
  ts.forEachChild(node, (child) => visit(file, child));
}

for (const folder of ['src', 'components']) {
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))) {
    const file = `${folder}/${name}`;
    if (file !== KEYS) visit(file, ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  }
}

function update(file, text) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (read(file) !== text) problems.push(`${file} is out of date. Run "npm run strings".`);
}

const keys = [...strings.keys()].sort();
const rows = keys.map((key) => `| \`${key}\` | ${strings.get(key).replace(/[|<*_]/g, '\\$&')} |\n`).join('');
update(
  PAGE,
  `${read(PAGE).split(HEADING)[0]}${HEADING}\n<!-- prettier-ignore -->\n| Name | English |\n| --- | --- |\n${rows}`,
);
update(
  KEYS,
  `// Written by "npm run strings".\nexport const STRING_KEYS: readonly string[] = [\n${keys.map((key) => `  '${key}',\n`).join('')}];\n`,
);
console.log(problems.join('\n') || `${keys.length} built-in strings are listed.`);
if (problems.length) process.exitCode = 1;
