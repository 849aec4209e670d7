/** Suites and resource files in Robot Framework's JSON format, which holds the model as it is. */

import { loadJson } from '../../expressions/modules/json-loads';
import { normalizeTags } from '../../text/tags';
import { PyError } from '../../values/errors';
import { describePyError } from '../../values/robot-view';
import { invalidSpecification, parseUserArguments } from '../arguments/user-arguments';
import { DataError } from '../errors';
import type { IfBranch, KeywordCall, Resource, Step, Suite, TryBranch, UserKeyword } from '../model';
import { type Checked, check, IF_BRANCH, RESOURCE, STEP, SUITE, TRY_BRANCH } from './json-schema';
import { examineKeywordName } from './keyword-name';
import { combinedName, suiteNameFromPath } from './suite-name';

type Source = string | undefined;
type CallData = NonNullable<Checked<typeof SUITE>['setup']>;

/** Far more than any real suite has, and little enough to leave the stack for running it. */
const MAX_DEPTH = 500;

function parseJson(text: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new DataError(`Invalid JSON data: ${pythonComplaint(text) ?? error.message}`);
  }
  if (isDeeperThan(MAX_DEPTH, data))
    throw new DataError(`Invalid JSON data: It is nested over ${MAX_DEPTH} levels deep.`);
  return data;
}

/** Python's parser names the line and column, in the same words in every browser. */
function pythonComplaint(text: string): string | undefined {
  try {
    loadJson(text);
    return undefined;
  } catch (error) {
    if (error instanceof PyError) return describePyError(error);
    throw error;
  }
}

function isDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return limit === 0 || Object.values(value).some((item) => isDeeperThan(limit - 1, item));
}

export function suiteFromJson(text: string): Suite {
  return toSuite(parseJson(text));
}

/** The `source` in the data, which may be from another machine, wins over `path`. */
export function resourceFromJson(text: string, path: string): Resource {
  return toResource(check(RESOURCE, parseJson(text), 'resource'), path);
}

function toSuite(value: unknown): Suite {
  const data = check(SUITE, value, 'suite');
  const source = data.source ?? undefined;
  const suites = data.suites.map(toSuite);
  return {
    name: data.name || (source ? suiteNameFromPath(source, 'file') : combinedName(suites)),
    doc: data.doc ?? '',
    metadata: Object.entries(data.metadata ?? {}),
    source,
    rpa: data.rpa ?? false,
    resource: toResource(data.resource, source),
    setup: toFixture(data.setup, source),
    suites,
    tests: data.tests.map((test) => ({ ...testOrKeyword(test, source), template: test.template ?? undefined })),
    teardown: toFixture(data.teardown, source),
  };
}

function toResource(data: Checked<typeof RESOURCE>, fallbackSource: Source): Resource {
  const source = data.source ?? fallbackSource;
  return {
    source,
    doc: data.doc ?? '',
    imports: data.imports.map(({ type, name, args, alias, ...place }) => {
      return { ...located(place, source), type, name, args, alias: alias ?? undefined };
    }),
    variables: data.variables.map(({ name, value, separator, ...place }) => {
      return { ...located(place, source), name, values: value, separator: separator ?? undefined };
    }),
    keywords: data.keywords.map((keyword) => toKeyword(keyword, source)),
    languages: [],
  };
}

function located(
  { lineno, error }: Pick<CallData, 'lineno' | 'error'>,
  source: Source,
): Pick<Step, 'source' | 'line' | 'error'> {
  return { source, line: lineno ?? undefined, error: error ?? undefined };
}

type KeywordData = Checked<typeof RESOURCE>['keywords'][number];

function testOrKeyword(data: Omit<KeywordData, 'args'>, source: Source): Omit<UserKeyword, 'args'> {
  return {
    ...located(data, source),
    name: data.name,
    doc: data.doc ?? '',
    tags: normalizeTags(data.tags),
    timeout: data.timeout ?? undefined,
    setup: toFixture(data.setup, source),
    body: toBody(data.body, source),
    teardown: toFixture(data.teardown, source),
  };
}

function toKeyword(data: KeywordData, source: Source): UserKeyword {
  const { spec, errors } = parseUserArguments(data.args);
  const invalidArguments = invalidSpecification(errors);
  const error = data.error ?? invalidArguments ?? examineKeywordName(data.name).error;
  return { ...testOrKeyword(data, source), args: spec, error };
}

function toFixture(data: CallData | null | undefined, source: Source): KeywordCall | undefined {
  return data?.name ? toCall(data, source) : undefined;
}

function toCall(data: CallData, source: Source): KeywordCall {
  const named = Object.entries(data.named_args ?? {}).map(([name, value]) => `${name}=${toCell(value)}`);
  const args = [...data.args.map(toCell), ...named];
  return { ...located(data, source), type: 'KEYWORD', name: data.name, args, assign: data.assign };
}

/** A value that is not text becomes the variable syntax that gives it. */
function toCell(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' || value === null) return `\${${value ?? 'None'}}`;
  const hex = [...new TextEncoder().encode(JSON.stringify(value))].map((byte) => byte.toString(16).padStart(2, '0'));
  return `\${{json.loads(bytes.fromhex('${hex.join('')}'))}}`;
}

function toBody(values: readonly unknown[], source: Source): Step[] {
  return values.map((value) => toStep(check(STEP, value, 'step'), source));
}

function toStep(data: Checked<typeof STEP>, source: Source): Step {
  const place = located(data, source);
  switch (data.type) {
    case undefined:
    case 'KEYWORD':
      return toCall(data, source);
    case 'FOR': {
      const { type, assign, flavor, values } = data;
      const options = { start: data.start ?? undefined, mode: data.mode ?? undefined, fill: data.fill ?? undefined };
      return { ...place, type, assign, flavor, values, ...options, body: toBody(data.body, source) };
    }
    case 'WHILE':
      return {
        ...place,
        type: data.type,
        condition: data.condition ?? undefined,
        limit: data.limit ?? undefined,
        onLimit: data.on_limit ?? undefined,
        onLimitMessage: data.on_limit_message ?? undefined,
        body: toBody(data.body, source),
      };
    case 'IF/ELSE ROOT':
      return { ...place, type: data.type, branches: data.body.map((branch) => toIfBranch(branch, source)) };
    case 'TRY/EXCEPT ROOT':
      return { ...place, type: data.type, branches: data.body.map((branch) => toTryBranch(branch, source)) };
    case 'GROUP':
      return { ...place, type: data.type, name: data.name ?? '', body: toBody(data.body, source) };
    case 'VAR': {
      const options = { scope: data.scope ?? undefined, separator: data.separator ?? undefined };
      return { ...place, type: data.type, name: data.name, values: data.value, ...options };
    }
    case 'RETURN':
    case 'ERROR':
      return { ...place, type: data.type, values: data.values };
    case 'BREAK':
    case 'CONTINUE':
      return { ...place, type: data.type };
  }
}

function toIfBranch(value: unknown, source: Source): IfBranch {
  const { type, condition, body, ...place } = check(IF_BRANCH, value, 'IF branch');
  return { ...located(place, source), type, condition: condition ?? undefined, body: toBody(body, source) };
}

function toTryBranch(value: unknown, source: Source): TryBranch {
  const { type, patterns, pattern_type, assign, body, ...place } = check(TRY_BRANCH, value, 'TRY branch');
  const options = { patternType: pattern_type ?? undefined, assign: assign ?? undefined };
  return { ...located(place, source), type, patterns, ...options, body: toBody(body, source) };
}
