import { cachedByFile } from '../facts';
import type { LibraryOutline, OutlineReader, Sources, VariablesOutline } from '../outline';
import { outlineScriptLibrary, unreadLibrary } from './library';
import { isFunction, membersOf } from './members';
import { type Babel, lineOf, parseModule, type ScriptModule } from './module';
import { ScriptProject } from './project';

export function createScriptReader(babel: Babel): OutlineReader {
  const parse = cachedByFile((path, text) => parseUnlessBroken(babel, path, text));

  function open(path: string, sources: Sources): { project: ScriptProject; module?: ScriptModule } | undefined {
    const moduleAt = (file: string): ScriptModule | undefined => {
      const text = sources.read(file);
      return text === undefined ? undefined : parse(file, text);
    };
    return sources.read(path) === undefined
      ? undefined
      : { project: new ScriptProject(babel, moduleAt), module: moduleAt(path) };
  }

  return {
    library(path, sources): LibraryOutline | undefined {
      const opened = open(path, sources);
      return opened && (opened.module ? outlineScriptLibrary(opened.project, opened.module) : unreadLibrary(path));
    },
    variables(path, sources): VariablesOutline | undefined {
      const opened = open(path, sources);
      return (
        opened && (opened.module ? outlineVariables(opened.project, opened.module) : { variables: [], partial: true })
      );
    },
  };
}

function parseUnlessBroken(babel: Babel, path: string, text: string): ScriptModule | undefined {
  try {
    return parseModule(babel, path, text);
  } catch (error) {
    // Code that is nested too deeply overflows the parser's stack.
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function outlineVariables(project: ScriptProject, module: ScriptModule): VariablesOutline {
  if (isFunction(project.exportsOf(module).values.get('default')?.node)) return { variables: [], partial: true };
  const { values, complete, owner } = membersOf(project, module);
  const variables = [...values]
    .filter(([name]) => !name.startsWith('_'))
    .map(([name, found]) => ({ name, source: (found?.module ?? module).path, line: found ? lineOf(found.node) : 1 }));
  return { variables, partial: !complete || owner !== undefined };
}
