// Makes custom-elements.json from the source. The stock analyser knows neither `@attribute` nor our event map.
import ts from 'typescript';
import { additionsTo, descriptionOf, fileOf, isOurs, publicMembers, tagTexts } from './symbols.mjs';

/** The manifest's lists that are written as JSDoc tags on a class. */
const TAGGED_LISTS = {
  attributes: 'attr',
  events: 'fires',
  slots: 'slot',
  cssParts: 'csspart',
  cssProperties: 'cssprop',
};

const kebabCase = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
const modulePath = (node) => `dist/lib/${fileOf(node).replace(/\.ts$/, '.js')}`;
const referenceTo = (node) => ({ name: node.name.text, module: modulePath(node) });

/** Reads `{type} [name=default] - description`, of which every part is optional. */
function parseTag(text) {
  const [, type, name = '', description] = /^(?:\{(.*?)\} )?(?:(\[.*?\]|(?!- )\S+) ?)?(?:- )?(.*)$/.exec(text);
  const [, bare = name, fallback] = /^\[(.*?)(?:=(.*))?\]$/.exec(name) ?? [];
  return { name: bare, description, type: type && { text: type }, default: fallback };
}

class ElementReader {
  #checker;
  #eventTypes;

  constructor(checker) {
    this.#checker = checker;
    this.#eventTypes = additionsTo('GlobalEventHandlersEventMap', checker);
  }

  /** A class and its ancestors, nearest first, down to Lit's. */
  lineage(type) {
    const node = type.symbol.valueDeclaration;
    return isOurs(node) ? [node, ...this.lineage(type.getBaseTypes()[0])] : [node];
  }

  declaration(node, tagName) {
    const checker = this.#checker;
    const type = checker.getTypeAtLocation(node);
    const lineage = this.lineage(type);
    const litElement = checker.getTypeAtLocation(lineage.pop());
    const inheritance = (owner) => (owner === node ? {} : { inheritedFrom: referenceTo(owner) });

    const members = publicMembers(type, checker)
      .filter((symbol) => !litElement.getProperty(symbol.name) || this.#attributeOf(symbol))
      .map((symbol) => ({ ...this.#member(symbol), ...inheritance(symbol.valueDeclaration.parent) }));
    const lists = {};
    for (const [list, tag] of Object.entries(TAGGED_LISTS)) {
      const all = lineage.flatMap((owner) =>
        tagTexts(owner, tag).map((text) => ({ ...parseTag(text), ...inheritance(owner) })),
      );
      lists[list] = all.filter((item) => item === all.find(({ name }) => name === item.name));
    }
    const declared = members.filter(({ attribute }) => attribute);
    lists.attributes.unshift(
      ...declared.map(({ kind, name, attribute, reflects, ...rest }) => ({
        name: attribute,
        fieldName: name,
        ...rest,
      })),
    );
    for (const event of lists.events) {
      const eventType = this.#eventTypes.get(event.name);
      if (eventType) event.type = this.#typeText(eventType);
      else event.type ??= { text: 'Event' };
    }
    const parent = lineage[1] ? referenceTo(lineage[1]) : { name: litElement.symbol.name, package: 'lit' };
    const description = descriptionOf(type.symbol, checker);
    return {
      kind: 'class',
      name: node.name.text,
      description,
      customElement: true,
      tagName,
      superclass: parent,
      members,
      ...lists,
    };
  }

  #typeText(type) {
    return {
      text: this.#checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation |
          ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
          ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      ),
    };
  }

  /** The arguments of a property's `@attribute(kind, default, options)`. */
  #attributeOf({ valueDeclaration: node }) {
    const calls = (ts.getDecorators(node) ?? []).map(({ expression }) => expression);
    return calls.find((call) => call.expression?.text === 'attribute')?.arguments;
  }

  #member(symbol) {
    const checker = this.#checker;
    const node = symbol.valueDeclaration;
    const type = checker.getTypeOfSymbol(symbol);
    const common = { name: symbol.name, description: descriptionOf(symbol, checker) };
    if (symbol.flags & ts.SymbolFlags.Method) {
      const signature = checker.getSignatureFromDeclaration(node);
      const parameters = signature.parameters.map((parameter) => ({
        name: ts.isIdentifier(parameter.valueDeclaration.name) ? parameter.name : 'options',
        type: this.#typeText(checker.getTypeOfSymbol(parameter)),
        optional: checker.isOptionalParameter(parameter.valueDeclaration) || undefined,
        rest: parameter.valueDeclaration.dotDotDotToken && true,
      }));
      return { kind: 'method', ...common, parameters, return: { type: this.#typeText(signature.getReturnType()) } };
    }

    const [, fallback, options] = this.#attributeOf(symbol) ?? [];
    if (!fallback) {
      const isGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
      const readonly = isGetter || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly ? true : undefined;
      return { kind: 'field', ...common, type: this.#typeText(type), readonly };
    }
    const option = (key) => options?.properties?.find(({ name }) => name.text === key)?.initializer;
    // Keywords are spelled out, since the name of their type tells a page's author nothing.
    const choices = type.isUnion() && type.types.some((each) => each.isStringLiteral()) ? type.types : [type];
    const constant = checker.getTypeAtLocation(fallback);
    return {
      kind: 'field',
      ...common,
      type: {
        text: choices
          .map((each) => this.#typeText(each).text)
          .sort()
          .join(' | '),
      },
      default: constant.isLiteral() ? this.#typeText(constant).text : fallback.getText(),
      attribute: option('name')?.text ?? kebabCase(symbol.name),
      reflects: option('reflect') && true,
    };
  }
}

/** One module for each tag, and for each class of ours that a tag extends. */
export function createManifest(program) {
  const checker = program.getTypeChecker();
  const reader = new ElementReader(checker);
  const tags = [...additionsTo('HTMLElementTagNameMap', checker)];
  const tagOf = new Map(tags.map(([tag, type]) => [type.symbol.valueDeclaration, tag]));
  const classes = new Set(tags.flatMap(([, type]) => reader.lineage(type).filter(isOurs)));
  const modules = [...classes].map((node) => {
    const declaration = referenceTo(node);
    const definition = tagOf.has(node)
      ? [{ kind: 'custom-element-definition', name: tagOf.get(node), declaration }]
      : [];
    return {
      kind: 'javascript-module',
      path: modulePath(node),
      declarations: [reader.declaration(node, tagOf.get(node))],
      exports: [{ kind: 'js', name: declaration.name, declaration }, ...definition],
    };
  });
  return { schemaVersion: '2.1.0', modules: modules.sort((a, b) => (a.path < b.path ? -1 : 1)) };
}

/** The manifest's classes, each with the `path` of its module. Those that are only extended have no `tagName`. */
export function classesIn({ modules }) {
  return modules.flatMap(({ path, declarations }) => declarations.map((declaration) => ({ ...declaration, path })));
}

export function elementsIn(manifest) {
  return classesIn(manifest).filter(({ tagName }) => tagName);
}
