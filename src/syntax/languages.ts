import { cachedByIdentity } from '../text/cache';
import { normalizeText } from '../text/normalize';
import { type PackedLanguage, TRANSLATIONS } from './translations';

export const HEADER_NAMES = ['Settings', 'Variables', 'Test Cases', 'Tasks', 'Keywords', 'Comments'] as const;

const TRANSLATED_SETTINGS = [
  'Library',
  'Resource',
  'Variables',
  'Name',
  'Documentation',
  'Metadata',
  'Suite Setup',
  'Suite Teardown',
  'Test Setup',
  'Task Setup',
  'Test Teardown',
  'Task Teardown',
  'Test Template',
  'Task Template',
  'Test Timeout',
  'Task Timeout',
  'Test Tags',
  'Task Tags',
  'Keyword Tags',
  'Tags',
  'Setup',
  'Teardown',
  'Template',
  'Timeout',
  'Arguments',
] as const;

export type HeaderName = (typeof HEADER_NAMES)[number];
export type TranslatedSetting = (typeof TRANSLATED_SETTINGS)[number];
export type BddPrefix = 'given' | 'when' | 'then' | 'and' | 'but';

/** The words that one natural language gives to Robot Framework's syntax. */
export interface Language {
  readonly code: string;
  readonly name: string;
  /** By English name. What has no translation is left out. */
  readonly headers: ReadonlyMap<HeaderName, string>;
  readonly settings: ReadonlyMap<TranslatedSetting, string>;
  readonly bddPrefixes: Readonly<Record<BddPrefix, readonly string[]>>;
  readonly trueStrings: readonly string[];
  readonly falseStrings: readonly string[];
}

const unpack = cachedByIdentity(([code, name, headers, settings, prefixes, booleans]: PackedLanguage): Language => {
  const [given = [], when = [], then = [], and = [], but = []] = unpackAlternatives(prefixes);
  const [trueStrings = [], falseStrings = []] = unpackAlternatives(booleans);
  return {
    code,
    name,
    headers: unpackWords(HEADER_NAMES, headers),
    settings: unpackWords(TRANSLATED_SETTINGS, settings),
    bddPrefixes: { given, when, then, and, but },
    trueStrings,
    falseStrings,
  };
});

const PACKED_ENGLISH: PackedLanguage = [
  'en',
  'English',
  HEADER_NAMES.join('|'),
  TRANSLATED_SETTINGS.join('|'),
  'Given|When|Then|And|But',
  'True, Yes, On|False, No, Off',
];

/** Always active, whatever else is. */
export const ENGLISH: Language = unpack(PACKED_ENGLISH);

/** The built-in language with this code or name. Case, spaces and hyphens do not count. */
export function findLanguage(codeOrName: string): Language | undefined {
  const packed = [PACKED_ENGLISH, ...TRANSLATIONS].find(([code, name]) => isLanguageNamed({ code, name }, codeOrName));
  return packed && unpack(packed);
}

export function isLanguageNamed({ code, name }: Pick<Language, 'code' | 'name'>, codeOrName: string): boolean {
  const keyOf = (text: string): string => normalizeText(text).replaceAll('-', '');
  return [code, name].some((own) => own !== '' && keyOf(own) === keyOf(codeOrName));
}

export function builtInLanguages(): Language[] {
  return [ENGLISH, ...TRANSLATIONS.map(unpack)];
}

function unpackWords<Name>(names: readonly Name[], packed: string): Map<Name, string> {
  const words = packed.split('|');
  return new Map(names.flatMap((name, index) => (words[index] ? [[name, words[index]] as const] : [])));
}

function unpackAlternatives(packed: string): string[][] {
  return packed.split('|').map((field) => (field === '' ? [] : field.split('; ')));
}
