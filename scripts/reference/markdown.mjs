// Writes docs/reference.md.
import { posix } from 'node:path';
import { classesIn } from '../build/manifest.mjs';

const INTRODUCTION = `# Element reference

<!-- Made by \`npm run reference\` from the doc comments in components/. Edit those, not this page. -->

Every attribute is also a property, in camel case. Attributes take numbers, words, and lists separated by spaces or
commas. Keywords ignore case, \`"false"\` is false, and a bad value keeps the default and warns once. A name that ends in
\`$\` is an RxJS observable. Events bubble, cross shadow roots and carry their signal's value in \`detail\`.

Each element also has all that the one it extends has. Editors get the same facts from \`iso-scene/custom-elements.json\`.`;

const code = (text) => (text ? `\`${text}\`` : '');
const linkTo = ({ tagName }) => `[${code(`<${tagName}>`)}](#${tagName})`;

/** Doc comments name tags without backticks too, and Markdown would take those for HTML. */
const prose = (text) => text.replace(/`[^`]*`|</g, (match) => (match === '<' ? '&lt;' : match));

function table(headings, rows) {
  if (rows.length === 0) return '';
  const line = (cells) => `| ${cells.map((cell) => prose(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function signatureOf({ name, parameters }) {
  const names = parameters?.map(({ name, optional, rest }) => `${rest ? '...' : ''}${name}${optional ? '?' : ''}`);
  return names ? `${name}(${names.join(', ')})` : name;
}

/** The nearest ancestor that is a tag. Those between are a detail of the source, so what they add is shown in place. */
function parentElement({ superclass }, all) {
  const parent = all.find(({ name }) => name === superclass.name);
  return !parent || parent.tagName ? parent : parentElement(parent, all);
}

function describeElement(declaration, all) {
  const parent = parentElement(declaration, all);
  // An attribute that is declared again has another default or meaning; a method that is overridden does not.
  const isNew = (item, list) =>
    !parent?.[list].some(({ name }) => name === item.name) || (list !== 'members' && !item.inheritedFrom);
  const own = (list) => declaration[list].filter((item) => isNew(item, list));
  const named = (list) => own(list).map(({ name, description }) => [code(name) || 'default', description]);
  const defaultOf = (item) => code(/^(null|''|\[\])$/.test(item.default) ? '' : item.default);
  const members = own('members').filter(({ attribute }) => !attribute);
  const detailOf = ({ text }) => /^CustomEvent<(?!void>)(.*)>$/.exec(text)?.[1];
  return [
    `### ${code(`<${declaration.tagName}>`)}`,
    prose(declaration.description),
    `Class ${code(declaration.name)}${parent ? `, which extends ${linkTo(parent)}` : ''}.`,
    table(
      ['Attribute', 'Type', 'Default', 'Description'],
      own('attributes').map((item) => [
        code(item.name),
        code(item.type?.text.replace(/ \| null|null \| |readonly /g, '')),
        defaultOf(item),
        item.description,
      ]),
    ),
    table(
      ['Property or method', 'Type', 'Description'],
      members.map((item) => [code(signatureOf(item)), code((item.return ?? item).type.text), item.description]),
    ),
    table(
      ['Event', 'Detail', 'Description'],
      own('events').map((item) => [code(item.name), code(detailOf(item.type)), item.description]),
    ),
    table(['Slot', 'Description'], named('slots')),
    table(['Part', 'Description'], named('cssParts')),
    table(['CSS property', 'Description'], named('cssProperties')),
  ];
}

const TOPICS = {
  scene: 'Scene',
  runtime: 'Nodes',
  map: 'Maps',
  places: 'Places',
  projection: 'Shapes',
  building: 'Building',
  navigation: 'Navigation',
};

export function referenceMarkdown(manifest) {
  const all = classesIn(manifest);
  const topicOf = ({ path }) => posix.relative('dist/lib/components', path).split('/')[0];
  const topics = [...new Set([...Object.keys(TOPICS), ...all.map(topicOf)])]
    .map((topic) => ({
      title: TOPICS[topic] ?? topic,
      classes: all.filter((each) => each.tagName && topicOf(each) === topic),
    }))
    .filter(({ classes }) => classes.length > 0);
  const contents = table(
    ['Topic', 'Elements'],
    topics.map(({ title, classes }) => [
      title,
      classes
        .filter(({ tagName }) => tagName)
        .map(linkTo)
        .join(', '),
    ]),
  );
  const sections = topics.flatMap(({ title, classes }) => [
    `## ${title}`,
    ...classes.flatMap((each) => describeElement(each, all)),
  ]);
  return `${[INTRODUCTION, contents, ...sections].filter(Boolean).join('\n\n')}\n`;
}
