/** The part of XPath that ElementTree understands, with its quirks and its error messages. */
import { cachedByText } from '../../../text/cache';
import { keyError } from '../../../values/containers/dict';
import { PyError } from '../../../values/errors';
import { repr } from '../../../values/repr';
import { clarkName, splitName } from '../tree/names';
import { subtree, textsOf, type XmlNode } from '../tree/node';

type Prefixes = ReadonlyMap<string, string>;
type Step = <Node extends XmlNode<Node>>(nodes: Node[], parents: () => ReadonlyMap<Node, Node>) => Node[];

const NO_PREFIXES: Prefixes = new Map();
const NAME = String.raw`(?:\{[^}]+\})?[^/[\]()@!=\s'"]+`;
const TOKEN = new RegExp(
  String.raw`\[(?<predicate>(?:'[^']*'|"[^"]*"|[^\]'"])*)\]|(?<operator>::|\/\/?|\.\.?|\(\)|!=|[*:[\]()@=])|(?<name>${NAME})|[^]`,
  'g',
);
const COMPARISON = new RegExp(String.raw`^(@?)\s*(${NAME})\s*(?:(!?=)\s*(?:'([^']*)'|"([^"]*)"))?$`);

export function findByPath<Node extends XmlNode<Node>>(root: Node, path: string, prefixes?: Prefixes): Node[] {
  let known: Map<Node, Node> | undefined;
  // The search never leaves `root`, even where that has a parent.
  const parents = (): Map<Node, Node> => {
    known ??= new Map(subtree(root).flatMap((node) => node.children.map((child) => [child, node] as const)));
    return known;
  };
  const steps = prefixes ? compile(path, prefixes) : compileWithoutPrefixes(path);
  return steps.reduce((nodes, step) => step(nodes, parents), [root]);
}

const compileWithoutPrefixes = cachedByText(
  (path): Step[] => (/^\{\*?\}|[/*[@.]/.test(path) ? compile(path, NO_PREFIXES) : [childStep(path)]),
  1000,
);

function compile(path: string, prefixes: Prefixes): Step[] {
  if (path.startsWith('/')) throw syntaxError('cannot use absolute path on element');
  const steps: Step[] = [];
  let descending = false;
  for (const token of (path.endsWith('/') ? `${path}*` : path).matchAll(TOKEN)) {
    const { predicate, operator, name = token[0] } = token.groups ?? {};
    const isName = predicate === undefined && (operator === undefined || operator === '*');
    if (descending && !isName) throw syntaxError('invalid descendant');
    if (isName) steps.push((descending ? descendantStep : childStep)(resolve(name, prefixes)));
    else if (predicate !== undefined) steps.push(predicateStep(predicate.trim(), prefixes));
    else if (operator === '..') steps.push(parentStep);
    else if (operator === '[') throw syntaxError('invalid predicate');
    else if (operator !== '.' && operator !== '/' && operator !== '//') throw keyError(token[0]);
    descending = operator === '//';
  }
  return steps;
}

function syntaxError(message: string): PyError {
  return new PyError('SyntaxError', message);
}

function resolve(name: string, prefixes: Prefixes, defaultNamespace = prefixes.get('') ?? ''): string {
  if (name === '*' || name.startsWith('{')) return name;
  const colon = name.indexOf(':');
  if (colon < 0) return clarkName(defaultNamespace, name);
  const namespace = prefixes.get(name.slice(0, colon));
  if (namespace === undefined) throw syntaxError(`prefix ${repr(name.slice(0, colon))} not found in prefix map`);
  return `{${namespace}}${name.slice(colon + 1)}`;
}

function tagTest(wanted: string): (node: { tag: string }) => boolean {
  if (wanted === '*') return () => true;
  const [namespace, local] = splitName(wanted);
  if (namespace !== '*' && local !== '*') {
    const exact = clarkName(namespace, local);
    return ({ tag }) => tag === exact;
  }
  return ({ tag }) => {
    const actual = splitName(tag);
    return (namespace === '*' || namespace === actual[0]) && (local === '*' || local === actual[1]);
  };
}

function childStep(tag: string): Step {
  const matches = tagTest(tag);
  // `flatMap` is slow in V8, and most paths are one name.
  return (nodes) =>
    nodes[0] && nodes.length === 1
      ? nodes[0].children.filter(matches)
      : nodes.flatMap((node) => node.children.filter(matches));
}

function descendantStep(tag: string): Step {
  const matches = tagTest(tag);
  return (nodes) => nodes.flatMap((node) => subtree(node).slice(1).filter(matches));
}

const parentStep: Step = (nodes, parents) => [...new Set(nodes.flatMap((node) => parents().get(node) ?? []))];

function predicateStep(predicate: string, prefixes: Prefixes): Step {
  const position = readPosition(predicate);
  if (position !== undefined) return positionStep(position);
  const [, at, name, operator, single, double] = COMPARISON.exec(predicate) ?? [];
  if (name === undefined || (name === '.' && !operator)) throw syntaxError('invalid predicate');
  const accepts = (text: unknown): boolean => !operator || (text === (single ?? double)) === (operator === '=');
  if (at) {
    const key = resolve(name, prefixes, '');
    return (nodes) => nodes.filter(({ attrib }) => attrib.has(key) && accepts(attrib.get(key)));
  }
  if (name === '.') return (nodes) => nodes.filter((node) => accepts(textsOf(node).join('')));
  const matches = tagTest(resolve(name, prefixes));
  return (nodes) =>
    nodes.filter((node) =>
      node.children.some((child) => matches(child) && (!operator || accepts(textsOf(child).join('')))),
    );
}

/** As an index for `Array.at`. */
function readPosition(predicate: string): number | undefined {
  if (/^-?\d+$/.test(predicate)) {
    if (Number(predicate) < 1) throw syntaxError('XPath position >= 1 expected');
    return Number(predicate) - 1;
  }
  const [, name, offset] = /^([\w-]+)\s*\(\)\s*([^\s=!'"()]*)$/.exec(predicate) ?? [];
  if (name === undefined) return undefined;
  if (name !== 'last') throw syntaxError('unsupported function');
  if (!offset) return -1;
  if (!/^[+-]?\d+$/.test(offset)) throw syntaxError('unsupported expression');
  if (Number(offset) >= 0) throw syntaxError('XPath offset from last() must be negative');
  return Number(offset) - 1;
}

/** Counts among the siblings that have the same tag, whatever the steps before it chose. */
function positionStep(index: number): Step {
  return (nodes, parents) => {
    const families = new Set(nodes.map((node) => parents().get(node)));
    const chosen = new Set(
      [...families].flatMap((parent) => byTag(parent?.children ?? []).map((same) => same.at(index))),
    );
    return nodes.filter((node) => chosen.has(node));
  };
}

function byTag<Node extends { tag: string }>(nodes: readonly Node[]): Node[][] {
  const groups = new Map<string, Node[]>(nodes.map(({ tag }) => [tag, []]));
  for (const node of nodes) groups.get(node.tag)?.push(node);
  return [...groups.values()];
}
