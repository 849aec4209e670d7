import { extname } from 'node:path';
import { DataError } from '../../engine/errors';
import { asText, type Command, type Conversion, flag, single } from '../../engine/options/option';
import { PYTHON_PATH_OPTION } from '../../engine/options/run-options';
import { EXPORT_FORMATS, type ExportFormat, type ExportOptions } from '../../libdoc/exports';
import { DOC_FORMATS, type DocFormat } from '../../libdoc/model';
import { listAlternatives } from '../../text/wording';
import { INFORMATION_OPTIONS, type InformationOptions } from '../help';
import { generationTime } from './write-document';

export interface LibdocOptions extends InformationOptions {
  readonly format: ExportFormat | undefined;
  readonly specTexts: 'RAW' | 'HTML' | undefined;
  readonly docFormat: DocFormat | undefined;
  readonly theme: 'DARK' | 'LIGHT' | 'NONE' | undefined;
  readonly language: 'EN' | 'FI' | 'NONE' | undefined;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly pythonPath: readonly string[];
  readonly quiet: boolean;
}

function choose<const Choice extends string>(subject: string, choices: readonly Choice[], text: string): Choice {
  const given = text.toUpperCase();
  const choice = choices.find((candidate) => candidate === given);
  if (choice === undefined) throw new DataError(`${subject} must be ${listAlternatives(choices)}, got '${given}'.`);
  return choice;
}

function oneOf<const Choice extends string>(subject: string, choices: readonly Choice[]): Conversion<Choice> {
  return (text) => choose(subject, choices, text);
}

export const LIBDOC_COMMAND: Command<LibdocOptions> = {
  defaults: {
    format: undefined,
    specTexts: undefined,
    docFormat: undefined,
    theme: undefined,
    language: undefined,
    name: undefined,
    version: undefined,
    pythonPath: [],
    quiet: false,
  },
  table: [
    single(
      'format',
      {
        name: 'format',
        short: 'f',
        placeholder: 'html|xml|json|libspec',
        help: 'What to write. By default the extension of OUTPUT tells.',
      },
      oneOf('Format', EXPORT_FORMATS),
    ),
    single(
      'specTexts',
      {
        name: 'specdocformat',
        short: 's',
        placeholder: 'raw|html',
        help: 'Whether a spec file holds the texts as written or as HTML. By default only XML is raw.',
      },
      oneOf('Spec doc format', ['RAW', 'HTML']),
    ),
    single(
      'docFormat',
      {
        name: 'docformat',
        short: 'F',
        placeholder: 'robot|html|text|rest|markdown',
        help: 'The markup that the texts are written in, whatever the library says.',
      },
      oneOf('Doc format', DOC_FORMATS),
    ),
    single(
      'theme',
      {
        name: 'theme',
        placeholder: 'dark|light|none',
        help: "The page's colours. With none, the reader's system decides.",
      },
      oneOf('Theme', ['DARK', 'LIGHT', 'NONE']),
    ),
    single(
      'language',
      { name: 'language', placeholder: 'en|fi', help: "The language of the page's own words." },
      oneOf('Language', ['EN', 'FI', 'NONE']),
    ),
    single('name', { name: 'name', short: 'N', placeholder: 'name', help: 'Document it under this name.' }, asText),
    single('version', { name: 'version', short: 'V', placeholder: 'version', help: 'Give it this version.' }, asText),
    PYTHON_PATH_OPTION,
    flag('quiet', { name: 'quiet', help: 'Do not print the path of the file that is written.' }),
    ...INFORMATION_OPTIONS.filter(({ name }) => name === 'help'),
  ],
};

const THEMES = { DARK: 'dark', LIGHT: 'light', NONE: undefined } as const;

/** Throws a DataError for an option that does not go with the output's format. */
export function exportSettings(options: LibdocOptions, output: string): [ExportFormat, ExportOptions] {
  const { specTexts, theme, language } = options;
  const format = options.format ?? choose('Format', EXPORT_FORMATS, extname(output).slice(1));
  if (format === 'HTML' && specTexts)
    throw new DataError('The --specdocformat option is not applicable with HTML outputs.');
  const pageOnly = (theme && 'theme') ?? (language && 'language');
  if (format !== 'HTML' && pageOnly)
    throw new DataError(`The --${pageOnly} option is only applicable with HTML outputs.`);
  return [
    format,
    {
      generated: generationTime(),
      specTexts,
      theme: THEMES[theme ?? 'NONE'],
      language: language === 'FI' ? 'fi' : 'en',
    },
  ];
}
