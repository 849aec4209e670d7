/** The names that a JavaScript or TypeScript module declares, imports and exports. */
import type { ClassBody, Expression, Node, ObjectExpression, Program, Statement } from '@babel/types';
import type { LazyPackages } from '../../../engine/host';
import { commentAbove, isDocComment } from './doc-comment';
import { isTypeScriptPath } from './script-paths';

export type Babel = LazyPackages['babel'];

export type Binding =
  | { readonly kind: 'node'; readonly node: Node; readonly comment?: string }
  | { readonly kind: 'import'; readonly from: string; readonly name: string };

export interface ScriptModule {
  readonly path: string;
  readonly text: string;
  readonly comment: string | undefined;
  /** A type and a value may share a name, so a type is under its `typeKey`. */
  readonly locals: Map<string, Binding>;
  readonly exports: Map<string, Binding>;
  /** The modules of its `export *` statements. */
  readonly stars: string[];
  readonly program: Program;
}

export function typeKey(name: string): string {
  return `type ${name}`;
}

/** Throws Babel's `SyntaxError`, which has a `loc`. */
export function parseModule(babel: Babel, path: string, text: string): ScriptModule {
  const { program, comments } = babel.parse(text, {
    sourceType: 'module',
    plugins: isTypeScriptPath(path) ? ['typescript'] : [],
  });
  const module: ScriptModule = {
    path,
    text,
    comment: openingComment(program, comments?.find(isDocComment)),
    locals: new Map(),
    exports: new Map(),
    stars: [],
    program,
  };
  for (const statement of program.body) readStatement(module, statement);
  return module;
}

function openingComment({ body: [first] }: Program, comment?: { start?: number; value: string }): string | undefined {
  if (!first || !comment) return comment?.value;
  const isOwned = first.type !== 'ImportDeclaration' && commentAbove(first) === comment.value;
  return (comment.start ?? 0) < (first.start ?? 0) && !isOwned ? comment.value : undefined;
}

function readStatement(module: ScriptModule, statement: Statement): void {
  const { locals, exports, stars } = module;
  const comment = commentAbove(statement);
  switch (statement.type) {
    case 'ImportDeclaration':
      for (const specifier of statement.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        locals.set(specifier.local.name, { kind: 'import', from: statement.source.value, name: name ?? '' });
      }
      break;
    case 'ExportAllDeclaration':
      if (statement.exportKind !== 'type') stars.push(statement.source.value);
      break;
    case 'ExportDefaultDeclaration':
      declare(module, statement.declaration, comment);
      exports.set('default', { kind: 'node', node: statement.declaration, comment });
      break;
    case 'ExportNamedDeclaration':
      for (const [name, binding] of declare(module, statement.declaration, comment)) exports.set(name, binding);
      for (const specifier of statement.specifiers) {
        if (specifier.type !== 'ExportSpecifier') continue;
        const name = nameOf(specifier.exported) ?? '';
        const isType = statement.exportKind === 'type' || specifier.exportKind === 'type';
        const binding: Binding = statement.source
          ? { kind: 'import', from: statement.source.value, name: specifier.local.name }
          : { kind: 'node', node: specifier.local };
        exports.set(isType ? typeKey(name) : name, binding);
      }
      break;
    case 'ExpressionStatement':
      readCommonJsExport(module, statement.expression, comment);
      break;
    default:
      declare(module, statement, comment);
  }
}

function declare({ locals }: ScriptModule, node: Node | null | undefined, comment?: string): [string, Binding][] {
  const declared = declarationsIn(node).map(([name, value]): [string, Binding] => {
    // An overloaded function is documented above its first signature.
    const earlier = locals.get(name);
    return [
      name,
      { kind: 'node', node: value, comment: comment ?? (earlier?.kind === 'node' ? earlier.comment : undefined) },
    ];
  });
  for (const [name, binding] of declared) locals.set(name, binding);
  return declared;
}

function declarationsIn(node: Node | null | undefined): [name: string, value: Node][] {
  switch (node?.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      return node.id ? [[node.id.name, node]] : [];
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return [[typeKey(node.id.name), node]];
    case 'TSEnumDeclaration':
      return [node.id.name, typeKey(node.id.name)].map((name) => [name, node]);
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator): [string, Node][] =>
        declarator.id.type === 'Identifier'
          ? [[declarator.id.name, declarator.init ?? declarator]]
          : namesInPattern(declarator.id).map((name) => [name, declarator]),
      );
    default:
      return [];
  }
}

function namesInPattern(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesInPattern);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'ObjectProperty':
      return namesInPattern(pattern.value);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    default:
      return [];
  }
}

function readCommonJsExport(module: ScriptModule, expression: Expression, comment: string | undefined): void {
  if (expression.type !== 'AssignmentExpression') return;
  const target = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(textOf(module, expression.left));
  if (target) module.exports.set(target[1] ?? 'default', { kind: 'node', node: expression.right, comment });
}

export type Member = ClassBody['body'][number] | ObjectExpression['properties'][number];

/** The name that a key or an identifier spells out. */
export function nameOf(node: Node): string | undefined {
  if ('key' in node)
    return 'computed' in node && node.computed && node.key.type === 'Identifier' ? undefined : nameOf(node.key);
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' ? node.value : undefined;
}

export function textOf({ text }: ScriptModule, { start, end }: Node): string {
  return text.slice(start ?? 0, end ?? 0);
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}
