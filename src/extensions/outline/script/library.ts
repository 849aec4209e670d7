import type { Node } from '@babel/types';
import { parseSignature } from '../../../engine/arguments/signature';
import { keywordNameOf } from '../../../engine/keywords/found-keywords';
import { baseName, splitExtension } from '../../../text/paths';
import { ANY_ARGUMENTS, completeKeyword, NO_ARGUMENTS, scopeNamed, unlessInvalid } from '../facts';
import type { LibraryOutline, OutlinedKeyword } from '../outline';
import { readDocComment } from './doc-comment';
import { isClass, isFunction, membersOf } from './members';
import { lineOf, nameOf, type ScriptModule } from './module';
import { readParameters } from './parameters';
import type { Definition, ScriptProject } from './project';

export interface ScriptOutline extends LibraryOutline {
  /** By the name of the export or the method. */
  readonly functions: ReadonlyMap<string, OutlinedKeyword>;
  /** The members that the source keeps from being keywords. */
  readonly hidden: ReadonlySet<string>;
}

/** What can be neither a function nor hold keyword declarations. */
const PLAIN_DATA = /Literal$|^(Class|TS|New|Object|Unary|Binary)/;

/** Without a source to read names and defaults from, any keyword may exist and take any arguments. */
export function unreadLibrary(source: string, name = scriptName(source)): ScriptOutline {
  return {
    name,
    doc: '',
    scope: 'GLOBAL',
    source,
    line: 1,
    args: ANY_ARGUMENTS,
    keywords: [],
    possibleKeywords: [],
    partial: true,
    functions: new Map(),
    hidden: new Set(),
  };
}

function scriptName(path: string): string {
  return splitExtension(baseName(path))[0];
}

export function outlineScriptLibrary(project: ScriptProject, module: ScriptModule): ScriptOutline {
  const { values, hidden, complete, owner, initializer, statics } = membersOf(project, module);
  const functions = new Map<string, OutlinedKeyword>();
  const declared: (OutlinedKeyword | undefined)[] = [];
  const possibleKeywords: string[] = [];
  for (const [name, definition] of values) {
    const isAccessor = definition && 'kind' in definition.node && /^[gs]et$/.test(String(definition.node.kind));
    if (name.startsWith('_') || isAccessor || readDocComment(definition?.comment).hidden) hidden.add(name);
    else if (definition && isFunction(definition.node)) functions.set(name, readFunction(project, name, definition));
    else if (definition && /^(Call|Array)Expression$/.test(definition.node.type))
      declared.push(...readDeclared(project, definition));
    else if (!definition || !PLAIN_DATA.test(definition.node.type)) possibleKeywords.push(keywordNameOf(name));
  }
  const setting = (name: string): string | undefined => {
    const definition = statics.get(name);
    const value = definition && project.constant(definition.module, definition.node);
    return typeof value === 'string' ? value : undefined;
  };
  return {
    name: scriptName(module.path),
    doc: readDocComment(owner?.comment ?? module.comment).doc,
    docFormat: setting('docFormat'),
    version: setting('version'),
    initDoc: initializer && readDocComment(initializer.comment).doc,
    scope: isClass(owner?.node) ? scopeNamed(setting('scope')) : 'GLOBAL',
    source: owner?.module.path ?? module.path,
    line: owner ? lineOf(owner.node) : 1,
    args: initializer ? readFunction(project, '', initializer).args : NO_ARGUMENTS,
    keywords: [...functions.values(), ...declared.filter((keyword) => keyword !== undefined)],
    possibleKeywords,
    partial: !complete || declared.includes(undefined),
    functions,
    hidden,
  };
}

function readFunction(
  project: ScriptProject,
  identifier: string,
  { module, node, comment: text }: Definition,
): OutlinedKeyword {
  const comment = readDocComment(text);
  return completeKeyword({
    name: comment.name ?? keywordNameOf(identifier),
    args: readParameters(isFunction(node) ? node.params : [], { project, module, comment }),
    doc: comment.doc,
    tags: comment.tags,
    source: module.path,
    line: lineOf(node),
  });
}

/** The calls of `keyword`, alone or in an array. `undefined` stands for what only running can tell. */
function readDeclared(project: ScriptProject, { module, node }: Definition): (OutlinedKeyword | undefined)[] {
  if (node.type !== 'ArrayExpression') return [readDeclaration(project, module, node)];
  return node.elements.flatMap((element) => {
    const item = element && project.follow({ module, node: element });
    if (item && (PLAIN_DATA.test(item.node.type) || item.node.type === 'ArrayExpression')) return [];
    return [item ? readDeclaration(project, item.module, item.node) : undefined];
  });
}

function readDeclaration(project: ScriptProject, module: ScriptModule, node: Node): OutlinedKeyword | undefined {
  if (node.type !== 'CallExpression' || !project.isFromApi(module, node.callee, 'keyword')) return undefined;
  const [declaration] = node.arguments;
  if (declaration?.type !== 'ObjectExpression' || declaration.properties.some((one) => nameOf(one) === undefined))
    return undefined;
  const field = (name: string): Node | undefined => {
    const property = declaration.properties.find((candidate) => nameOf(candidate) === name);
    return property?.type === 'ObjectProperty' ? property.value : undefined;
  };
  const texts = (name: string): string[] | undefined => {
    const value = field(name);
    if (value?.type !== 'ArrayExpression') return value ? undefined : [];
    const items = value.elements.map((element) => project.constant(module, element));
    return items.every((item) => typeof item === 'string') ? items : undefined;
  };
  const [name, doc] = [project.constant(module, field('name')), project.constant(module, field('doc'))];
  const signature = texts('args');
  const args = signature && unlessInvalid(() => parseSignature(signature));
  if (typeof name !== 'string' || !args) return undefined;
  const place = { source: module.path, line: lineOf(node) };
  return completeKeyword({ name, args, doc: typeof doc === 'string' ? doc : '', tags: texts('tags') ?? [], ...place });
}
