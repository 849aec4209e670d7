/** A Python function as a keyword: its signature, and what its decorators say. */
import type { ArgumentSpec, Parameter } from '../../../engine/arguments/spec';
import { keywordNameOf } from '../../../engine/keywords/found-keywords';
import { toList } from '../../../values/iterate';
import { isListLike, safeStr } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { ANY_ARGUMENTS, completeKeyword, Unevaluated } from '../facts';
import type { OutlinedKeyword } from '../outline';
import type { FunctionDefinition, PythonModule } from './definitions';
import { type CallArguments, type Expression, literalValue } from './expression';
import type { PythonProject } from './project';
import { readType } from './types';

export type FunctionTarget = FunctionDefinition & { readonly module: PythonModule };

export interface FunctionReading {
  readonly keyword: OutlinedKeyword;
  /** By `@keyword`. */
  readonly marked: boolean;
  /** By `@not_keyword`, or by being a property. */
  readonly excluded: boolean;
  /** Only running can tell its name, or whether it is marked. */
  readonly uncertain: boolean;
}

const NOT_KEYWORD = /^(?:robot\.api\.deco\.not_keyword|property|functools\.cached_property)$/;
const NO_CALL: CallArguments = { positional: [], named: new Map() };

/** The arguments of one of Robot Framework's decorators. `undefined` when the definition does not have it. */
export function decoratorArguments(
  project: PythonProject,
  { module, decorators }: Pick<FunctionTarget, 'module' | 'decorators'>,
  name: 'keyword' | 'library',
): CallArguments | undefined {
  // A bare name is one that a star import brought.
  const found = decorators.find((one) =>
    [`robot.api.deco.${name}`, name].includes(project.externalName(module, one) ?? ''),
  );
  return found && (found.kind === 'call' ? found.args : NO_CALL);
}

export function readFunction(
  project: PythonProject,
  identifier: string,
  target: FunctionTarget,
  isMethod: boolean,
): FunctionReading {
  const { module, decorators, doc, line } = target;
  const given = decoratorArguments(project, target, 'keyword');
  const [name, tags, types] = ['name', 'tags', 'types'].map(
    (key, index) => given?.named.get(key) ?? given?.positional[index],
  );
  const customName = project.constant(module, name);
  const tagValues = project.constant(module, tags) ?? [];
  const externals = decorators.map((decorator) => project.externalName(module, decorator) ?? '');
  const wrappers = decorators.flatMap((decorator) => {
    const callee = project.calleeOf(module, decorator);
    return callee?.kind === 'function' || callee?.kind === 'class' ? [callee.text] : [];
  });
  const losesSignature = wrappers.some((text) => !/\b(?:wraps|update_wrapper)\b/.test(text) && /\*\w+/.test(text));
  const skipsFirst = isMethod && !externals.includes('staticmethod');
  const keyword = completeKeyword({
    name: typeof customName === 'string' && customName !== '' ? customName : keywordNameOf(identifier),
    args: losesSignature ? ANY_ARGUMENTS : readParameters(project, target, skipsFirst, types),
    doc: losesSignature ? '' : doc,
    tags: isListLike(tagValues) ? toList(tagValues).map(safeStr) : [safeStr(tagValues)],
    source: module.path,
    line,
    ownConversion: types?.text === 'None',
  });
  return {
    keyword,
    marked: given !== undefined,
    excluded:
      externals.some((one) => NOT_KEYWORD.test(one)) || decorators.some(({ text }) => /\.(setter|deleter)$/.test(text)),
    uncertain: (name !== undefined && customName === undefined) || wrappers.some((text) => /\bkeyword\(/.test(text)),
  };
}

function readParameters(
  project: PythonProject,
  { module, parameters, returns }: FunctionTarget,
  skipsFirst: boolean,
  types: Expression | undefined,
): ArgumentSpec {
  const own = skipsFirst && parameters[0]?.kind !== 'VAR_POSITIONAL' ? parameters.slice(1) : parameters;
  return {
    parameters: own.map(({ name, kind, annotation, initial }, index): Parameter => {
      const hint = types ? listedType(types, name, index) : annotation;
      return {
        name,
        kind,
        type: hint && readType(project, module, hint),
        default: initial && readDefault(project, module, initial),
      };
    }),
    returns: returns && !types ? readType(project, module, returns) : undefined,
  };
}

/** `types` of `@keyword` is a dictionary by name, or a list by position in which `None` skips one. */
function listedType(types: Expression, name: string, index: number): Expression | undefined {
  if (types.kind === 'entries') return types.entries.find(([key]) => literalValue(key) === name)?.[1];
  const hint = types.kind === 'items' ? types.items[index] : undefined;
  return hint && /^(None|''|"")$/.test(hint.text) ? undefined : hint;
}

function readDefault(project: PythonProject, module: PythonModule, initial: Expression): Value {
  if (initial.kind === 'name' && initial.parts.length > 1) {
    const owner = project.lookUp(module, initial.parts.slice(0, -1));
    const isEnum = owner.kind === 'class' && owner.bases.some(({ text }) => /(Enum|Flag)$/.test(text));
    if (isEnum) return new Unevaluated(initial.parts.at(-1) ?? '');
  }
  const value = project.constant(module, initial);
  return value === undefined ? new Unevaluated(initial.text) : value;
}
