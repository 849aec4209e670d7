import { findLanguage, type Language } from '../../syntax/languages';
import { DataError } from '../errors';

/** The built-in languages that the values of `--language` name. */
export function languagesFromOptions(names: readonly string[]): Language[] {
  return names.map((name) => {
    const language = findLanguage(name);
    if (language) return language;
    throw new DataError(`Invalid value for option '--language': No language with name '${name}' found.`);
  });
}
