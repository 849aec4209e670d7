/** The translations in a language file, as far as they are written out as literals. */
import { ENGLISH, type Language } from '../../../syntax/languages';
import { PyTuple } from '../../../values/containers/tuple';
import type { PythonModule } from './definitions';
import { type ClassTarget, constantOf, type PythonProject } from './project';

const LANGUAGE_BASE = /^(robot\.[\w.]+\.)?Language$/;

export function outlineLanguages(project: PythonProject, module: PythonModule): Language[] {
  return [...project.moduleContents(module).members.values()].flatMap((member) =>
    member.kind === 'class' && isLanguage(project, member) ? [outlineLanguage(project, member)] : [],
  );
}

function isLanguage(project: PythonProject, target: ClassTarget): boolean {
  return project
    .lineageOf(target)
    .classes.some(({ module, bases }) =>
      bases.some((base) => LANGUAGE_BASE.test(project.externalName(module, base) ?? '')),
    );
}

function outlineLanguage(project: PythonProject, target: ClassTarget): Language {
  const { members } = project.classContents(target);
  const wordsOf = (attribute: string): string[] => {
    const value = constantOf(members.get(attribute));
    const items = value instanceof PyTuple ? value.items : Array.isArray(value) ? value : [value];
    return items.filter((item) => typeof item === 'string').filter((word) => word !== '');
  };
  const translated = <Name extends string>(english: ReadonlyMap<Name, string>, suffix: string): Map<Name, string> =>
    new Map(
      [...english.keys()].flatMap((name) =>
        wordsOf(`${name.toLowerCase().replaceAll(' ', '_')}_${suffix}`).map((word) => [name, word] as const),
      ),
    );
  const letters = target.name.toLowerCase();
  return {
    code: letters.length < 3 ? letters : `${letters.slice(0, 2)}-${letters.slice(2).toUpperCase()}`,
    name: target.doc.split('\n')[0] ?? '',
    headers: translated(ENGLISH.headers, 'header'),
    settings: translated(ENGLISH.settings, 'setting'),
    bddPrefixes: {
      given: wordsOf('given_prefixes'),
      when: wordsOf('when_prefixes'),
      // biome-ignore lint/suspicious/noThenProperty: it is the BDD word, and its value is no function
      then: wordsOf('then_prefixes'),
      and: wordsOf('and_prefixes'),
      but: wordsOf('but_prefixes'),
    },
    trueStrings: wordsOf('true_strings'),
    falseStrings: wordsOf('false_strings'),
  };
}
