import * as v from 'valibot';
import { listAlternatives, listItems } from '../../../text/wording';
import { type Check, trialKey } from '../checks/check';
import type { Files, Mistake } from '../course';
import { type Folder, readFile } from './folder';
import { readOptions } from './read-options';
import { readYaml, strictMap, Text } from './yaml-text';

export const CHECKS_FILES = ['checks.yaml', 'checks.yml'] as const;

const MAX_CHECKS = 50;
const MAX_ITEMS = 50;
const MAX_TRIALS = 10;

const Texts = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((value) => (Array.isArray(value) ? value : [value])),
    v.array(Text),
    v.minLength(1, 'must not be an empty list.'),
    v.maxLength(MAX_ITEMS, `may list at most ${MAX_ITEMS} items.`),
  ),
);

const Flag = v.optional(
  v.pipe(
    Text,
    v.toLowerCase(),
    v.picklist(['true', 'yes', 'false', 'no'], "must be 'true' or 'false'."),
    v.transform((text) => text === 'true' || text === 'yes'),
  ),
);

const WrittenCheck = strictMap({
  goal: v.optional(Text),
  feedback: v.optional(Text),
  test: Texts,
  keyword: Texts,
  file: v.optional(Text),
  variant: v.optional(Text),
  options: v.optional(Text),
  status: v.optional(
    v.pipe(Text, v.toUpperCase(), v.picklist(['PASS', 'FAIL', 'SKIP'], "must be 'PASS', 'FAIL' or 'SKIP'.")),
  ),
  message: v.optional(Text),
  tags: Texts,
  selects: Texts,
  runs: Texts,
  'in-order': Flag,
  fails: Texts,
  logs: Texts,
  'never-logs': Texts,
  has: Texts,
  lacks: Texts,
  unchanged: Flag,
});
type WrittenCheck = v.InferOutput<typeof WrittenCheck>;

const WrittenChecks = v.pipe(
  v.array(WrittenCheck, "The file must be a list of checks, each beginning with '- '."),
  v.minLength(1, 'A lesson needs at least one check.'),
  v.maxLength(MAX_CHECKS, `A lesson may have at most ${MAX_CHECKS} checks.`),
);

const ON_TESTS = ['status', 'message', 'tags', 'selects'] as const;
const ON_RUN = [...ON_TESTS, 'runs', 'fails', 'logs', 'never-logs'] as const;
const ON_SOURCE = ['has', 'lacks', 'unchanged'] as const;

interface LessonFiles {
  readonly starter: Files;
  readonly solved: Files;
  readonly variants: ReadonlyMap<string, Files>;
}

export function readChecks(folder: Folder, files: LessonFiles, mistakes: Mistake[]): Check[] {
  const advice = 'It lists what the learner has to achieve.';
  const file = readFile(folder, { names: CHECKS_FILES, advice }, mistakes);
  const yaml = file && readYaml(file, WrittenChecks, mistakes);
  if (yaml === undefined) return [];
  const checks = yaml.value.map((written, index): Check => {
    const report = (key: string, message: string): void => void mistakes.push(yaml.mistakeAt([index, key], message));
    for (const [key, message] of findMisuses(written, files)) report(key, message);
    const { options = '', 'in-order': inOrder, 'never-logs': neverLogs, ...rest } = written;
    const { path, line } = yaml.mistakeAt([index], '');
    const extraArguments = readOptions(options, files.solved, (message) => report('options', message));
    return { ...rest, inOrder, neverLogs, extraArguments, writtenAt: { path, line } };
  });
  if (checks.every(({ goal }) => goal === undefined))
    mistakes.push(yaml.mistakeAt([], "At least one check needs a 'goal', which tells the learner what to achieve."));
  if (new Set(checks.map(trialKey)).size > MAX_TRIALS)
    mistakes.push(yaml.mistakeAt([], `The checks may ask for at most ${MAX_TRIALS} different runs.`));
  return checks;
}

/** Keys that are each valid, but mean nothing together or name what does not exist. */
function* findMisuses(check: WrittenCheck, files: LessonFiles): Generator<[key: string, message: string]> {
  const used = (keys: readonly (keyof WrittenCheck)[]): string | undefined => keys.find((key) => check[key]);
  const [onTests, onRun, onSource] = [used(ON_TESTS), used(ON_RUN), used(ON_SOURCE)];
  if (!onRun && !onSource)
    yield ['goal', `This check checks nothing. Add ${listAlternatives([...ON_RUN, ...ON_SOURCE])}.`];
  if (check.test && check.keyword) yield ['keyword', "A check is about a 'test' or a 'keyword', not both."];
  if (check.keyword && onTests) yield [onTests, `'${onTests}' is about tests, so it cannot go with 'keyword'.`];
  if (check.test && check.selects) yield ['selects', "'selects' is about the whole run, so it cannot go with 'test'."];
  if (check['in-order'] && !check.runs) yield ['in-order', "'in-order' needs 'runs'."];
  if (check.file && !onSource) yield ['file', `'file' needs ${listAlternatives(ON_SOURCE)}.`];
  if (check.unchanged && !check.file && !check.test && !check.keyword)
    yield ['unchanged', "'unchanged' needs a 'file', a 'test' or a 'keyword'."];
  for (const key of ['variant', 'options'] as const)
    if (check[key] && !onRun) yield [key, `'${key}' changes a run, but this check looks only at the source.`];

  if (check.file && !(check.unchanged ? files.starter : files.solved).has(check.file))
    yield ['file', `There is no file '${check.file}' in the starter${check.unchanged ? '' : ' or the solution'}.`];
  if (check.variant && !files.variants.has(check.variant)) {
    const others = files.variants.size > 0 ? ` The lesson has ${listItems([...files.variants.keys()])}.` : '';
    yield ['variant', `There is no folder 'variants/${check.variant}'.${others}`];
  }
}
