/** What a suite's tests do, without running them. Its HTML is sanitised. */
import { buildSuite } from '../../engine/building/build-suite';
import { type BuildExtensions, withoutCode } from '../../engine/building/extensions';
import { shortDoc } from '../../engine/keywords/documentation';
import type { KeywordCall, ReportProblem, Step, Suite, Test } from '../../engine/model';
import type { Disk } from '../../engine/options/option-paths';
import type { RunOptions } from '../../engine/options/run-options';
import { unescapeCell } from '../../syntax/escapes';
import { normalizeTags } from '../../text/tags';
import { markupToHtml } from '../markup/html';
import { htmlToText } from '../markup/plain-text';
import { safeHtml } from '../markup/safe-html';
import type { StepLine } from './wording';

export interface TestOverview extends Pick<Test, 'name' | 'tags' | 'timeout' | 'source' | 'line'> {
  /** Plain text. */
  readonly summary: string;
  readonly html: string;
  readonly steps: readonly StepLine[];
}

export interface SuiteOverview extends Pick<Suite, 'name' | 'source' | 'rpa'> {
  readonly fullName: string;
  readonly html: string;
  readonly metadata: readonly (readonly [name: string, html: string])[];
  /** Its own setup and teardown. */
  readonly fixtures: readonly StepLine[];
  readonly tests: readonly TestOverview[];
  /** In it and below it. */
  readonly testCount: number;
}

/** Each suite is followed by those below it. Throws a DataError when there are no tests to show. */
export function overviewOfPaths(
  paths: readonly string[],
  options: RunOptions,
  disk: Disk,
  report: ReportProblem,
  words: Pick<BuildExtensions, 'languages' | 'importLanguages'> = withoutCode(options),
): SuiteOverview[] {
  const asWritten = { ...words, parsers: [], modifiers: [], keepsCurdir: true };
  return overviewOf(buildSuite(paths, { ...options, randomize: 'none' }, disk, report, asWritten));
}

function overviewOf(suite: Suite, parentName?: string): SuiteOverview[] {
  const { name, source, rpa } = suite;
  const fullName = parentName === undefined ? name : `${parentName}.${name}`;
  const below = suite.suites.flatMap((child) => overviewOf(child, fullName));
  const own: SuiteOverview = {
    name,
    fullName,
    source,
    rpa,
    html: toHtml(suite.doc),
    metadata: suite.metadata.map(([name, value]) => [unescapeCell(name), toHtml(value)]),
    fixtures: [...fixtureLines('Suite Setup', suite.setup), ...fixtureLines('Suite Teardown', suite.teardown)],
    tests: suite.tests.map(testOverview),
    testCount: below.reduce((count, { tests }) => count + tests.length, suite.tests.length),
  };
  return [own, ...below];
}

function toHtml(cell: string): string {
  return safeHtml(markupToHtml(unescapeCell(cell)));
}

function testOverview({ name, doc, tags, timeout, source, line, setup, body, teardown }: Test): TestOverview {
  const steps = [...fixtureLines('Setup', setup), ...bodyLines(body, 0), ...fixtureLines('Teardown', teardown)];
  const summary = htmlToText(markupToHtml(shortDoc(unescapeCell(doc))));
  return {
    name,
    summary,
    html: toHtml(doc),
    tags: normalizeTags(tags),
    timeout: timeout || undefined,
    source,
    line,
    steps,
  };
}

function fixtureLines(marker: string, call: KeywordCall | undefined): StepLine[] {
  const isSet = call !== undefined && !/^(none)?$/i.test(call.name);
  return isSet ? [{ depth: 0, marker, keyword: call.name, cells: call.args }] : [];
}

function bodyLines(steps: readonly Step[], depth: number): StepLine[] {
  return steps.flatMap((step) => stepLines(step, depth));
}

function named(options: Readonly<Record<string, string | undefined>>): string[] {
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
}

function stepLines(step: Step, depth: number): StepLine[] {
  const block = (marker: string, cells: readonly (string | undefined)[], body: readonly Step[] = []): StepLine[] => [
    { depth, marker, cells: cells.filter((cell) => cell !== undefined) },
    ...bodyLines(body, depth + 1),
  ];
  const end = block('END', []);
  switch (step.type) {
    case 'KEYWORD':
      return [{ depth, assign: step.assign, keyword: step.name, cells: step.args }];
    case 'FOR': {
      const { assign, flavor, values, start, mode, fill } = step;
      return [...block('FOR', [...assign, flavor, ...values, ...named({ start, mode, fill })], step.body), ...end];
    }
    case 'WHILE': {
      const options = named({ limit: step.limit, on_limit: step.onLimit, on_limit_message: step.onLimitMessage });
      return [...block('WHILE', [step.condition, ...options], step.body), ...end];
    }
    case 'IF/ELSE ROOT':
      return [...step.branches.flatMap(({ type, condition, body }) => block(type, [condition], body)), ...end];
    case 'TRY/EXCEPT ROOT': {
      const branches = step.branches.flatMap(({ type, patterns, patternType, assign, body }) =>
        block(type, [...patterns, ...named({ type: patternType }), ...(assign ? ['AS', assign] : [])], body),
      );
      return [...branches, ...end];
    }
    case 'GROUP':
      return [...block('GROUP', [step.name || undefined], step.body), ...end];
    case 'VAR':
      return block('VAR', [step.name, ...step.values, ...named({ scope: step.scope, separator: step.separator })]);
    case 'RETURN':
    case 'ERROR':
      return block(step.type, step.values);
    case 'BREAK':
    case 'CONTINUE':
      return block(step.type, []);
  }
}
