import type { Language } from '../../../syntax/languages';
import { baseName, directoryName, joinPath, splitExtension } from '../../../text/paths';
import { cachedByFile } from '../facts';
import type { LibraryOutline, OutlineReader, Sources, VariablesOutline } from '../outline';
import type { PythonModule } from './definitions';
import { outlineLanguages } from './languages';
import { instanceAttributes, type LibraryTarget, outlinePythonLibrary } from './library';
import { parseModule } from './module';
import { PythonProject } from './project';

interface Imported {
  readonly project: PythonProject;
  readonly name: string;
  readonly target: LibraryTarget;
}

export function createPythonReader(): OutlineReader {
  const parse = cachedByFile(parseUnlessTooDeep);

  function open(name: string, sources: Sources): Imported | undefined {
    const moduleAt = (path: string): PythonModule | undefined => {
      const text = sources.read(path);
      return text === undefined ? undefined : parse(path, text);
    };
    if (!/\/|\.py$/i.test(name)) return importByName(new PythonProject(moduleAt, sources.searchPath), name);
    const path = name.replace(/\/$/, '');
    const module = moduleAt(joinPath(path, '__init__.py')) ?? moduleAt(path);
    // While a file is imported by its path, its neighbours can be imported by name.
    const project = new PythonProject(moduleAt, [directoryName(path), ...sources.searchPath]);
    const [stem] = splitExtension(baseName(path));
    return module && { project, name: stem, target: classOrModule(project, module, stem) };
  }

  return {
    library(name, sources): LibraryOutline | undefined {
      const imported = open(name, sources);
      return imported && outlinePythonLibrary(imported.project, imported.name, imported.target);
    },
    variables(name, sources): VariablesOutline | undefined {
      const imported = open(name, sources);
      return imported && outlineVariables(imported);
    },
    languages(name, sources): Language[] | undefined {
      const imported = open(name, sources);
      return imported && outlineLanguages(imported.project, imported.target.module);
    },
  };
}

function parseUnlessTooDeep(path: string, text: string): PythonModule {
  try {
    return parseModule(path, text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { path, doc: '', names: new Map(), stars: [], opaque: true };
  }
}

/** `a.b` is the class `b` of module `a`, or else the module `a.b`. */
function importByName(project: PythonProject, name: string): Imported | undefined {
  const parts = name.split('.');
  const last = parts.at(-1) ?? '';
  const parent = parts.length > 1 ? project.findModule({ level: 0, parts: parts.slice(0, -1) }) : undefined;
  const member = parent && project.lookUp(parent, [last]);
  if (member?.kind === 'class') return { project, name, target: member };
  const module = member?.kind === 'module' ? member.module : project.findModule({ level: 0, parts });
  return module && { project, name, target: classOrModule(project, module, last) };
}

function classOrModule(project: PythonProject, module: PythonModule, name: string): LibraryTarget {
  const namesake = project.lookUp(module, [name]);
  if (namesake.kind === 'class') return namesake;
  const decorated = [...project.moduleContents(module).members.values()].filter(
    (member) =>
      member.kind === 'class' &&
      member.decorators.some((one) => project.externalName(member.module, one) === 'robot.api.deco.library'),
  );
  const own = decorated.filter((member) => member.kind === 'class' && member.module === module);
  const [only, ...others] = own.length > 0 ? own : decorated;
  return only?.kind === 'class' && others.length === 0 ? only : { kind: 'module', module };
}

function outlineVariables({ project, target }: Imported): VariablesOutline {
  const isClass = target.kind === 'class';
  const { members, complete } = isClass ? project.classContents(target) : project.moduleContents(target.module);
  if (members.has('get_variables') || members.has('getVariables')) return { variables: [], partial: true };
  const { path, names } = target.module;
  const listed = isClass ? undefined : project.listedNames(target.module);
  const written = [...members]
    .filter(([name]) => (Array.isArray(listed) ? listed.includes(name) : !name.startsWith('_')))
    .filter(([, member]) => !isClass || member.kind !== 'function' || member.decorators.length > 0)
    .map(([name, member]) => ({
      name: name.replace(/^(LIST|DICT)__/, ''),
      ...('line' in member
        ? { source: member.module.path, line: member.line }
        : { source: path, line: names.get(name)?.line ?? 1 }),
    }));
  const assigned = isClass
    ? instanceAttributes(project, target).map((name) => ({ name, source: path, line: target.line }))
    : [];
  return { variables: [...written, ...assigned], partial: !complete || listed === 'unknown' };
}
