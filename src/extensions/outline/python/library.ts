import type { ArgumentSpec } from '../../../engine/arguments/spec';
import { keywordNameOf } from '../../../engine/keywords/found-keywords';
import { safeStr } from '../../../values/robot-view';
import { isTruthy } from '../../../values/truth';
import type { Value } from '../../../values/value';
import { ANY_ARGUMENTS, NO_ARGUMENTS, scopeNamed } from '../facts';
import type { LibraryOutline, OutlinedKeyword } from '../outline';
import type { PythonModule } from './definitions';
import { decoratorArguments, readFunction } from './keyword';
import { type ClassTarget, type Contents, constantOf, type PythonProject, type Target } from './project';

export type LibraryTarget = ClassTarget | Extract<Target, { kind: 'module' }>;

/** The parameters of `@library` in order, with the attribute that each one sets. */
const SETTINGS = {
  scope: 'ROBOT_LIBRARY_SCOPE',
  version: 'ROBOT_LIBRARY_VERSION',
  converters: 'ROBOT_LIBRARY_CONVERTERS',
  doc_format: 'ROBOT_LIBRARY_DOC_FORMAT',
  listener: 'ROBOT_LIBRARY_LISTENER',
  auto_keywords: 'ROBOT_AUTO_KEYWORDS',
} as const;

/** `undefined` when the library does not set it, and `null` when only running can tell its value. */
type SettingReader = (name: keyof typeof SETTINGS) => Value | undefined;

/** With these, the library itself tells which keywords it has. */
const DYNAMIC_MEMBERS = ['get_keyword_names', 'getKeywordNames'];
const DYNAMIC_RUNNERS = ['run_keyword', 'runKeyword'];

export function outlinePythonLibrary(project: PythonProject, name: string, target: LibraryTarget): LibraryOutline {
  const isClass = target.kind === 'class';
  const contents = isClass ? project.classContents(target) : project.moduleContents(target.module);
  const { members } = contents;
  const lineage = isClass ? project.lineageOf(target).classes : [];
  const setting = settingReader(project, lineage, contents);
  const text = (value: Value | undefined): string | undefined =>
    value === undefined || value === null ? undefined : safeStr(value);
  const isListed = DYNAMIC_MEMBERS.some((member) => members.has(member));
  const isDynamic = isListed && DYNAMIC_RUNNERS.some((member) => members.has(member));
  const found = findKeywords(project, target, isDynamic ? new Map() : members, setting, isListed);
  const initializer = members.get('__init__');
  const hasUnknownDecorator = lineage.some((one) =>
    one.decorators.some((decorator) => project.calleeOf(one.module, decorator)?.kind !== 'external'),
  );
  return {
    name,
    doc: isClass ? (lineage.find(({ doc }) => doc !== '')?.doc ?? '') : target.module.doc,
    docFormat: text(setting('doc_format')),
    version: text(setting('version') ?? constantOf(members.get('__version__'))),
    scope: isClass ? scopeNamed(setting('scope')) : 'GLOBAL',
    source: target.module.path,
    line: isClass ? target.line : 1,
    args: isClass ? importArguments(project, target, contents) : NO_ARGUMENTS,
    initDoc: initializer?.kind === 'function' ? initializer.doc : undefined,
    ...found,
    partial: found.partial || isListed || hasUnknownDecorator || !contents.complete,
  };
}

function settingReader(project: PythonProject, lineage: readonly ClassTarget[], { members }: Contents): SettingReader {
  return (name) => {
    for (const owner of lineage) {
      const given = decoratorArguments(project, owner, 'library');
      const value = given?.named.get(name) ?? given?.positional[Object.keys(SETTINGS).indexOf(name)];
      if (value) return project.constant(owner.module, value) ?? null;
      if (given && name === 'auto_keywords') return false;
      if (owner.names.has(SETTINGS[name])) break;
    }
    const attribute = members.get(SETTINGS[name]);
    return attribute && (constantOf(attribute) ?? null);
  };
}

function importArguments(project: PythonProject, target: ClassTarget, { members, complete }: Contents): ArgumentSpec {
  const initializer = members.get('__init__');
  if (initializer?.kind === 'function') return readFunction(project, '', initializer, true).keyword.args;
  return complete && !initializer && !target.decorators.some(({ text }) => text.includes('dataclass'))
    ? NO_ARGUMENTS
    : ANY_ARGUMENTS;
}

function findKeywords(
  project: PythonProject,
  target: LibraryTarget,
  members: Contents['members'],
  setting: SettingReader,
  isHybrid: boolean,
): Pick<LibraryOutline, 'keywords' | 'possibleKeywords' | 'partial'> {
  const isClass = target.kind === 'class';
  const auto = setting('auto_keywords');
  const isAutomatic = auto === undefined || auto === null || isTruthy(auto);
  const listed = isClass ? undefined : project.listedNames(target.module);
  const ownConversion = setting('converters') !== undefined;
  const lister = DYNAMIC_MEMBERS.map((name) => members.get(name)).find((member) => member?.kind === 'function');
  const keywords: OutlinedKeyword[] = [];
  const possibleKeywords = isClass ? instanceAttributes(project, target) : [];
  let partial = listed === 'unknown';
  for (const [name, member] of members) {
    if (Array.isArray(listed) && !listed.includes(name)) continue;
    if (member.kind === 'function') {
      const { keyword, marked, excluded, uncertain } = readFunction(project, name, member, isClass);
      const isOffered = isHybrid
        ? lister?.text.includes(`'${name}'`) || lister?.text.includes(`"${name}"`)
        : isAutomatic && !name.startsWith('_');
      if (!excluded && (marked || isOffered)) keywords.push(ownConversion ? { ...keyword, ownConversion } : keyword);
      partial ||= uncertain;
    } else if (!name.startsWith('_') && mayBeFunction(name, member)) {
      if (isAutomatic) possibleKeywords.push(name);
      partial ||= member.kind === 'value' && isKeywordCall(project, member.module, member.value);
    }
  }
  return { keywords, possibleKeywords: possibleKeywords.map(keywordNameOf), partial };
}

function mayBeFunction(name: string, member: Target): boolean {
  if (member.kind === 'external')
    return member.name.includes('.') && !/^(robot\.api|__future__)\./.test(member.name) && /^\p{Ll}/u.test(name);
  return member.kind === 'value' && !/data|items|entries|union/.test(member.value?.kind ?? '');
}

/** As in `shout = keyword('Say It Loud')(speak)`. */
function isKeywordCall(
  project: PythonProject,
  module: PythonModule,
  value: Extract<Target, { kind: 'value' }>['value'],
): boolean {
  return value?.kind === 'call' && project.externalName(module, value.callee) === 'robot.api.deco.keyword';
}

/** The public names that the constructors assign to `self`. */
export function instanceAttributes(project: PythonProject, target: ClassTarget): string[] {
  return project.lineageOf(target).classes.flatMap(({ names }) => {
    const initializer = names.get('__init__');
    const assignments =
      initializer?.kind === 'function'
        ? initializer.text.matchAll(/\bself\.(\p{L}[\p{L}\d_]*) *(?::[^=\n]*)?=(?!=)/gu)
        : [];
    return Array.from(assignments, ([, name = '']) => name);
  });
}
