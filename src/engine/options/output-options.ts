/** Options that shape the result files, in a run and in post-processing alike. Values are checked, and kept as written. */
import { asInteger, asText, asTextOrNone, flag, matching, multiple, type Option, rejectValue, single } from './option';

export const LOG_LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'NONE'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A file is `undefined` when it is not wanted. */
export interface OutputOptions {
  readonly outputDirectory: string;
  readonly output: string | undefined;
  readonly legacyOutput: boolean;
  readonly log: string | undefined;
  readonly report: string | undefined;
  readonly xunit: string | undefined;
  readonly timestampOutputs: boolean;
  readonly splitLog: boolean;
  readonly logTitle: string | undefined;
  readonly reportTitle: string | undefined;
  readonly reportBackground: string | undefined;
  readonly logLevel: LogLevel;
  /** The level that the log shows at first, when it is not `logLevel`. */
  readonly visibleLogLevel: LogLevel | undefined;
  /** `undefined` shows every level. */
  readonly suiteStatLevel: number | undefined;
  readonly tagStatInclude: readonly string[];
  readonly tagStatExclude: readonly string[];
  readonly tagStatCombine: readonly string[];
  readonly tagDoc: readonly string[];
  readonly tagStatLink: readonly string[];
  readonly expandKeywords: readonly string[];
  readonly removeKeywords: readonly string[];
  readonly flattenKeywords: readonly string[];
  readonly preRebotModifiers: readonly string[];
  /** Whether the exit code tells how many tests failed. */
  readonly statusRc: boolean;
}

export const DEFAULT_OUTPUT_OPTIONS: OutputOptions = {
  outputDirectory: '.',
  output: 'output.xml',
  legacyOutput: false,
  log: 'log.html',
  report: 'report.html',
  xunit: undefined,
  timestampOutputs: false,
  splitLog: false,
  logTitle: undefined,
  reportTitle: undefined,
  reportBackground: undefined,
  logLevel: 'INFO',
  visibleLogLevel: undefined,
  suiteStatLevel: undefined,
  tagStatInclude: [],
  tagStatExclude: [],
  tagStatCombine: [],
  tagDoc: [],
  tagStatLink: [],
  expandKeywords: [],
  removeKeywords: [],
  flattenKeywords: [],
  preRebotModifiers: [],
  statusRc: true,
};

function toLogLevel(text: string): LogLevel {
  return LOG_LEVELS.find((level) => level === text) ?? rejectValue('loglevel', `Invalid log level '${text}'.`);
}

function readLogLevels(text: string): Pick<OutputOptions, 'logLevel' | 'visibleLogLevel'> {
  const [level = '', ...rest] = text.toUpperCase().split(':');
  const logLevel = toLogLevel(level);
  const visibleLogLevel = rest.length > 0 ? toLogLevel(rest.join(':')) : undefined;
  if (visibleLogLevel && LOG_LEVELS.indexOf(visibleLogLevel) < LOG_LEVELS.indexOf(logLevel)) {
    rejectValue('loglevel', `Level in log '${visibleLogLevel}' is lower than execution level '${logLevel}'.`);
  }
  return { logLevel, visibleLogLevel };
}

function resultFile(name: 'output' | 'log' | 'report' | 'xunit', help: string): Option<OutputOptions> {
  return single(name, { name, short: name.charAt(0), placeholder: 'file|NONE', help }, asTextOrNone);
}

export const OUTPUT_OPTIONS: readonly Option<OutputOptions>[] = [
  single(
    'outputDirectory',
    { name: 'outputdir', short: 'd', placeholder: 'directory', help: 'Where result files go.' },
    asText,
  ),
  resultFile('output', 'The output file: JSON when its name ends in .json, and XML otherwise.'),
  flag('legacyOutput', { name: 'legacyoutput', help: 'Write XML output as Robot Framework 6 did.' }),
  resultFile('log', 'The HTML log.'),
  resultFile('report', 'The HTML report.'),
  resultFile('xunit', 'An xUnit file, for CI servers.'),
  flag('timestampOutputs', { name: 'timestampoutputs', short: 'T', help: 'Put the start time in file names.' }),
  flag('splitLog', { name: 'splitlog', help: 'Accepted for compatibility. The log is always one file.' }),
  single('logTitle', { name: 'logtitle', placeholder: 'title', help: 'The title of the log.' }, asText),
  single('reportTitle', { name: 'reporttitle', placeholder: 'title', help: 'The title of the report.' }, asText),
  single(
    'reportBackground',
    { name: 'reportbackground', placeholder: 'pass:fail[:skip]', help: 'Background colours of the report.' },
    matching(/^[^:]*(:[^:]*){1,2}$/, "format 'pass:fail:skip' or 'pass:fail'"),
  ),
  {
    kind: 'single',
    name: 'loglevel',
    short: 'L',
    placeholder: 'level[:shown]',
    help: 'The lowest level to keep: TRACE, DEBUG, INFO, WARN, ERROR or NONE.',
    read: readLogLevels,
    write: ({ logLevel, visibleLogLevel }) => [visibleLogLevel ? `${logLevel}:${visibleLogLevel}` : logLevel],
  },
  single(
    'suiteStatLevel',
    { name: 'suitestatlevel', placeholder: 'depth', help: 'How many levels of suites the statistics show.' },
    (text, reject) => Math.max(asInteger(text, reject), 0) || undefined,
  ),
  multiple('tagStatInclude', { name: 'tagstatinclude', placeholder: 'tags', help: 'Count only these tags.' }),
  multiple('tagStatExclude', { name: 'tagstatexclude', placeholder: 'tags', help: 'Do not count these tags.' }),
  multiple('tagStatCombine', {
    name: 'tagstatcombine',
    placeholder: 'tags[:title]',
    help: 'Add a row of statistics for a tag pattern.',
  }),
  multiple('tagDoc', { name: 'tagdoc', placeholder: 'pattern:text', help: 'Document the matching tags.' }),
  multiple(
    'tagStatLink',
    { name: 'tagstatlink', placeholder: 'pattern:url:title', help: 'Give the matching tags a link.' },
    matching(/:.*:/s, "format 'tag:link:title'"),
  ),
  multiple(
    'expandKeywords',
    { name: 'expandkeywords', placeholder: 'which', help: 'Open keywords in the log: name:PATTERN or tag:PATTERN.' },
    matching(/^(name|tag):/i, "'TAG:<pattern>' or 'NAME:<pattern>'"),
  ),
  multiple(
    'removeKeywords',
    {
      name: 'removekeywords',
      placeholder: 'which',
      help: 'Drop the content of keywords: all, passed, for, while, wuks, name:PATTERN or tag:PATTERN.',
    },
    matching(
      /^((all|passed|for|while|wuks)$|(name|tag):)/i,
      "'ALL', 'PASSED', 'NAME:<pattern>', 'TAG:<pattern>', 'FOR' or 'WUKS'",
    ),
  ),
  multiple(
    'flattenKeywords',
    {
      name: 'flattenkeywords',
      placeholder: 'which',
      help: 'Keep only the messages of keywords: for, while, iteration, name:PATTERN or tag:PATTERN.',
    },
    matching(
      /^((for|while|iteration|foritem)$|(name|tag):)/i,
      "'FOR', 'WHILE', 'ITERATION', 'TAG:<pattern>' or 'NAME:<pattern>'",
    ),
  ),
  multiple('preRebotModifiers', {
    name: 'prerebotmodifier',
    placeholder: 'name[:args]',
    help: 'Python code that changes the results before the log and report are made.',
  }),
  flag('statusRc', { name: 'statusrc', help: 'With --nostatusrc, failed tests do not change the exit code.' }),
];
