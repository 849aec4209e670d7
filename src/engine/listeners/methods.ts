/** Which of a listener's methods a notice is for. */
import type { ResultNode } from '../../results/events';
import type { Activity } from './activity';
import type { Listener, Notice } from './listener';

const SUBJECTS = {
  FOR: 'for',
  WHILE: 'while',
  'IF/ELSE ROOT': 'if',
  'TRY/EXCEPT ROOT': 'try',
  GROUP: 'group',
  VAR: 'var',
  RETURN: 'return',
  BREAK: 'break',
  CONTINUE: 'continue',
  ERROR: 'error',
} as const satisfies Partial<Record<ResultNode['type'], string>>;

const PARTS: Partial<Record<ResultNode['type'], string>> = {
  FOR: 'for_iteration',
  WHILE: 'while_iteration',
  'IF/ELSE ROOT': 'if_branch',
  'TRY/EXCEPT ROOT': 'try_branch',
};

const KEYWORDS = ['keyword', 'user_keyword', 'library_keyword', 'invalid_keyword'];

const startAndEnd = (subject: string): string[] => [`start_${subject}`, `end_${subject}`];

export const STEP_METHODS: readonly string[] = [
  'body_item',
  ...KEYWORDS,
  ...Object.values(SUBJECTS),
  ...Object.values(PARTS),
].flatMap(startAndEnd);

export const METHOD_NAMES: readonly string[] = [
  ...['suite', 'test'].flatMap(startAndEnd),
  ...STEP_METHODS,
  ...['log_message', 'message', 'library_import', 'resource_import', 'variables_import'],
  ...['output_file', 'log_file', 'report_file', 'xunit_file', 'debug_file', 'close'],
];

/** The most specific one that the listener has, as it is in `METHOD_NAMES`. */
export function methodFor({ version, methods }: Listener, notice: Notice): string | undefined {
  return candidatesFor(notice, version).find((name) => methods.has(name));
}

function candidatesFor(notice: Notice, version: Listener['version']): string[] {
  switch (notice.kind) {
    case 'start':
    case 'end':
      return subjectsOf(notice.activity, version).map((subject) => `${notice.kind}_${subject}`);
    case 'logged':
      return ['log_message'];
    case 'reported':
      return ['message'];
    case 'library':
    case 'resource':
    case 'variables':
      return [`${notice.kind}_import`];
    case 'file':
      return [`${notice.file.toLowerCase()}_file`];
    case 'close':
      return ['close'];
  }
}

function subjectsOf({ node: { type }, parent, implementation }: Activity, version: Listener['version']): string[] {
  if (type === 'SUITE' || type === 'TEST') return [type.toLowerCase()];
  if (version === 2) return type === 'IF/ELSE ROOT' || type === 'TRY/EXCEPT ROOT' ? [] : ['keyword'];
  switch (type) {
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN':
      return [...(implementation ? [`${implementation.kind}_keyword`] : []), 'keyword', 'body_item'];
    case 'ITERATION':
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY':
      return [(parent && PARTS[parent.node.type]) ?? 'body_item', 'body_item'];
    default:
      return [SUBJECTS[type], 'body_item'];
  }
}
