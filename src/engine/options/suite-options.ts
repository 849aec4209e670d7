/** Options that name the top-level suite and select its tests, in a run and in post-processing alike. */
import { asText, flag, multiple, type Option, single } from './option';

export interface SuiteOptions {
  /** `undefined` leaves it to the data. */
  readonly rpa: boolean | undefined;
  readonly name: string | undefined;
  /** Text, or the path of a file that holds it. */
  readonly doc: string | undefined;
  /** Each is `name:value`. */
  readonly metadata: readonly string[];
  readonly setTags: readonly string[];
  readonly tests: readonly string[];
  readonly suites: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export const DEFAULT_SUITE_OPTIONS: SuiteOptions = {
  rpa: undefined,
  name: undefined,
  doc: undefined,
  metadata: [],
  setTags: [],
  tests: [],
  suites: [],
  include: [],
  exclude: [],
};

export const SUITE_OPTIONS: readonly Option<SuiteOptions>[] = [
  flag('rpa', { name: 'rpa', help: 'Speak of tasks instead of tests.' }),
  single('name', { name: 'name', short: 'N', placeholder: 'name', help: 'Rename the top-level suite.' }, asText),
  single(
    'doc',
    { name: 'doc', short: 'D', placeholder: 'text|path', help: 'Replace the documentation of the top-level suite.' },
    asText,
  ),
  multiple('metadata', {
    name: 'metadata',
    short: 'M',
    placeholder: 'name:value',
    help: 'Add metadata to the top-level suite.',
  }),
  multiple('setTags', { name: 'settag', short: 'G', placeholder: 'tag', help: 'Add a tag to every test.' }),
  multiple('tests', { name: 'test', short: 't', placeholder: 'pattern', help: 'Select tests by name or full name.' }),
  { ...multiple('tests', { name: 'task', placeholder: 'pattern', help: 'The same as --test.' }), write: () => [] },
  multiple('suites', {
    name: 'suite',
    short: 's',
    placeholder: 'pattern',
    help: 'Select suites by name or full name.',
  }),
  multiple('include', {
    name: 'include',
    short: 'i',
    placeholder: 'tags',
    help: 'Select tests by tag. Patterns may use *, ?, AND, OR and NOT.',
  }),
  multiple('exclude', { name: 'exclude', short: 'e', placeholder: 'tags', help: 'Leave tests out by tag.' }),
];
