import { findLanguage, type Language } from '../../syntax/languages';
import { DataError } from '../errors';

/** The languages that the values of `--language` name. */
export function languagesFromOptions(names: readonly string[]): Language[] {
  return names.map((name) => {
    const language = findLanguage(name);
    if (language) return language;
    const hint = name.endsWith('.py') ? ' Language files need Python code to be loaded, which Robopad cannot do.' : '';
    throw new DataError(`Invalid value for option '--language': No language with name '${name}' found.${hint}`);
  });
}
