/** Reading the settings of a file, a test or a keyword. */
import type { FileSetting, Setting, SettingName } from '../../syntax/tree';
import { normalizeTags, removeTags } from '../../text/tags';
import type { KeywordCall } from '../model';
import type { FileContext } from './file-context';

export interface Settings {
  readonly doc: string;
  find(name: SettingName): Setting | undefined;
  /** `undefined` when the setting is absent, which is not the same as empty. */
  values(name: SettingName): string[] | undefined;
  /** A setting that is there but empty or `NONE` gives `undefined`, not the default. */
  value(name: SettingName, fallback?: string): string | undefined;
  fixture(name: SettingName, fallback?: KeywordCall): KeywordCall | undefined;
}

export function readSettings(statements: readonly FileSetting[], file: FileContext): Settings {
  const find = (name: SettingName): Setting | undefined =>
    statements.find((statement): statement is Setting => statement.kind === 'setting' && statement.name === name);

  function values(name: SettingName): string[] | undefined {
    const setting = find(name);
    return setting && file.cells(setting.values);
  }

  return {
    doc: file.text(statements.find((statement) => statement.kind === 'documentation')?.text ?? ''),
    find,
    values,
    value(name, fallback) {
      const given = values(name);
      return given ? unlessNone(given[0]) : fallback;
    },
    fixture(name, fallback) {
      const setting = find(name);
      if (!setting) return fallback;
      const [first, ...args] = file.cells(setting.values);
      const keyword = unlessNone(first);
      if (keyword === undefined) return undefined;
      return { ...file.place({ line: setting.line }), type: 'KEYWORD', name: keyword, args, assign: [] };
    },
  };
}

function unlessNone(value: string | undefined): string | undefined {
  return value?.toUpperCase() === 'NONE' ? undefined : value;
}

/** Applies a `[Tags]` setting in the order written: `-pattern` removes what it matches of the tags so far. */
export function applyOwnTags(inherited: readonly string[], own: readonly string[]): string[] {
  let tags = [...inherited];
  for (const tag of own) {
    if (tag.startsWith('-')) tags = removeTags(tags, [tag.slice(1)]);
    else tags.push(tag);
  }
  return normalizeTags(tags);
}
