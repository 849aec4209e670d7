/** TypeScript's types as the types that arguments are converted to. */
import type { Node, TSTypeReference } from '@babel/types';
import type { TypeInfo } from '../../../engine/arguments/spec';
import type { Value } from '../../../values/value';
import { unionOf } from '../facts';
import { nameOf, type ScriptModule } from './module';
import type { ScriptProject } from './project';

export interface ScriptType extends TypeInfo {
  readonly nested?: readonly ScriptType[];
  /** The JavaScript type to give, where the value would otherwise arrive as another. */
  readonly as?: 'bigint' | 'Map';
}

const ANY: ScriptType = { name: 'Any' };

/** An instance of any class may have the shape, so what is not a dictionary is let through. */
const SHAPE: ScriptType = { name: 'Union', nested: [{ name: 'dict' }, { name: 'instance' }] };

const PRIMITIVES: Partial<Record<Node['type'], ScriptType>> = {
  TSStringKeyword: { name: 'str' },
  TSNumberKeyword: { name: 'float' },
  TSBigIntKeyword: { name: 'int', as: 'bigint' },
  TSBooleanKeyword: { name: 'bool' },
  TSNullKeyword: { name: 'None' },
  TSTypeLiteral: SHAPE,
  TSInterfaceDeclaration: SHAPE,
  StringLiteral: { name: 'str' },
  TemplateLiteral: { name: 'str' },
  NumericLiteral: { name: 'float' },
  BigIntLiteral: { name: 'int', as: 'bigint' },
  BooleanLiteral: { name: 'bool' },
  ArrayExpression: { name: 'list' },
  ObjectExpression: { name: 'dict' },
};

const BUILT_IN: ReadonlyMap<string, ScriptType> = new Map(
  Object.entries<ScriptType>({
    Array: { name: 'list' },
    ReadonlyArray: { name: 'list' },
    Set: { name: 'set' },
    ReadonlySet: { name: 'set' },
    Record: { name: 'dict' },
    Map: { name: 'dict', as: 'Map' },
    ReadonlyMap: { name: 'dict', as: 'Map' },
    Date: { name: 'datetime' },
    Uint8Array: { name: 'bytes' },
  }),
);

/** Types may refer to themselves. What lies deeper than this is not converted. */
const MAX_DEPTH = 6;
/** Each may name the next many times, so one type follows no more of the project's own than this. */
const MAX_ALIASES = 200;

/** The type that a node names, or that a literal has. `undefined` where nothing can be converted. */
export function readType(
  project: ScriptProject,
  module: ScriptModule,
  node: Node,
  depth = 0,
  followed = { aliases: 0 },
): ScriptType | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const read = (inner: Node): ScriptType | undefined => readType(project, module, inner, depth + 1, followed);
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return readType(project, module, node.typeAnnotation, depth, followed);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? read(node.typeAnnotation) : undefined;
    case 'UnaryExpression':
      return node.operator === '-' ? read(node.argument) : undefined;
    case 'TSArrayType':
      return withNested({ name: 'list' }, [read(node.elementType)]);
    case 'TSTupleType': {
      const isFixed = node.elementTypes.every(({ type }) => !/Rest|Optional|Named/.test(type));
      return isFixed ? withNested({ name: 'tuple' }, node.elementTypes.map(read)) : { name: 'list' };
    }
    case 'TSLiteralType':
      return choiceAmong([project.constant(module, node.literal)]) ?? read(node.literal);
    case 'TSEnumDeclaration':
      return choiceAmong(node.members.map(({ initializer }) => project.constant(module, initializer)));
    case 'TSUnionType':
      return readUnion(node.types.filter(({ type }) => type !== 'TSUndefinedKeyword').map(read));
    case 'TSTypeReference':
      return readReference(project, module, node, depth + 1, followed);
    default:
      return PRIMITIVES[node.type];
  }
}

function readReference(
  project: ScriptProject,
  module: ScriptModule,
  node: TSTypeReference,
  depth: number,
  followed: { aliases: number },
): ScriptType | undefined {
  const name = nameOf(node.typeName) ?? '';
  const own = project.typeNamed(module, name);
  if (own)
    return ++followed.aliases > MAX_ALIASES ? undefined : readType(project, own.module, own.node, depth, followed);
  const type = BUILT_IN.get(name);
  const parameters = type?.name === 'bytes' ? [] : (node.typeParameters?.params ?? []);
  const expected = type?.name === 'dict' ? 2 : 1;
  if (!type || parameters.length !== expected) return type;
  return withNested(
    type,
    parameters.map((parameter) => readType(project, module, parameter, depth, followed)),
  );
}

function withNested(type: ScriptType, nested: readonly (ScriptType | undefined)[]): ScriptType {
  return nested.some((inner) => inner) ? { ...type, nested: nested.map((inner) => inner ?? ANY) } : type;
}

function choiceAmong(values: readonly (Value | undefined)[]): ScriptType | undefined {
  const choices = values.filter((value): value is Value => value !== undefined && typeof value !== 'number');
  return choices.length > 0 && choices.length === values.length ? { name: 'Literal', choices } : undefined;
}

function readUnion(read: readonly (ScriptType | undefined)[]): ScriptType | undefined {
  const members = read.filter((member) => member !== undefined);
  if (members.length < read.length) return undefined;
  const literal = choiceAmong(members.flatMap(({ choices = [] }) => choices));
  return unionOf([...(literal ? [literal] : []), ...members.filter(({ choices }) => !choices)]);
}

/** Reads a type from a doc comment, where it is TypeScript too. */
export function readWrittenType(project: ScriptProject, module: ScriptModule, text: string): ScriptType | undefined {
  try {
    const [alias] = project.babel.parse(`type T = ${text.replace(/^\.\.\.(.*)/, '($1)[]')}`, {
      plugins: ['typescript'],
    }).program.body;
    return alias && readType(project, module, alias);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
