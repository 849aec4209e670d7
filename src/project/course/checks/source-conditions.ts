import { isRobotData } from '../../../language/file-kinds';
import type { Files } from '../course';
import { type Check, firstShortfall, type Shortfall } from './check';
import { cellsOf, matchesLoosely, nearMiss, quote } from './patterns';
import { readSource, type Source, type SourceRow, withoutAssignMark } from './source-rows';

/** What a condition is held against: a test, a keyword, a file, or all the suite and resource files. */
interface Subject {
  readonly label: string;
  readonly path?: string;
  readonly line?: number;
  readonly rows: readonly (SourceRow & { readonly path: string })[];
}

/** The files, each parsed at most once. */
export interface Sources {
  readonly paths: readonly string[];
  get(path: string): Source | undefined;
}

export function sourcesOf(files: Files): Sources {
  const read = new Map<string, Source>();
  return {
    paths: [...files.keys()],
    get(path): Source | undefined {
      const content = files.get(path);
      if (content !== undefined && !read.has(path)) read.set(path, readSource(path, content));
      return read.get(path);
    },
  };
}

export function judgeSource(check: Check, sources: Sources, starter: Sources): Shortfall | undefined {
  if (!check.has && !check.lacks && !check.unchanged) return undefined;
  const subjects = findSubjects(check, sources);
  if (!Array.isArray(subjects)) return subjects;
  const originals = check.unchanged ? findSubjects(check, starter) : [];
  if (!Array.isArray(originals)) return { reason: `The lesson's starter is at fault. ${originals.reason}` };
  return (
    firstShortfall(
      subjects,
      (subject) =>
        firstShortfall(check.has, (pattern) => missingRow(subject, pattern)) ??
        firstShortfall(check.lacks, (pattern) => unwantedRow(subject, pattern)),
    ) ?? firstChange(originals, subjects)
  );
}

function findSubjects({ file, test, keyword }: Check, sources: Sources): Subject[] | Shortfall {
  if (file !== undefined && sources.get(file) === undefined) return { reason: `There is no file ${quote(file)}.` };
  const paths = file === undefined ? sources.paths.filter(isRobotData) : [file];
  const files = paths.flatMap((path) => sources.get(path) ?? []);
  const rowsOf = ({ path, rows }: Source): Subject['rows'] => rows.map((row) => ({ ...row, path }));
  const patterns = test ?? keyword;
  if (patterns === undefined)
    return [
      { label: file === undefined ? 'The project' : `File ${quote(file)}`, path: file, rows: files.flatMap(rowsOf) },
    ];

  const kind = test ? 'test' : 'keyword';
  const all = files.flatMap((source) =>
    source.definitions.filter((each) => each.kind === kind).map((definition) => ({ source, ...definition })),
  );
  const names = all.map(({ name }) => name.text);
  const missing = patterns.find((pattern) => !names.some((name) => matchesLoosely(name, pattern)));
  if (missing !== undefined) {
    const place = file === undefined ? '' : ` in ${quote(file)}`;
    return { reason: `There is no ${kind} named ${quote(missing)}${place}.${nearMiss(missing, names)}`, path: file };
  }
  return all
    .filter(({ name }) => patterns.some((pattern) => matchesLoosely(name.text, pattern)))
    .map(({ source, name, line, rows }) => ({
      label: `${test ? 'Test' : 'Keyword'} ${quote(name.text)}`,
      path: source.path,
      line,
      rows: rows.map((row) => ({ ...row, path: source.path })),
    }));
}

function findRow({ rows }: Subject, pattern: string): Subject['rows'][number] | undefined {
  const wanted = cellsOf(pattern).map(withoutAssignMark);
  return rows.find(({ path, cells }) =>
    isRobotData(path)
      ? cells.some((_, start) =>
          wanted.every(
            (each, index) => start + index < cells.length && matchesLoosely(cells[start + index] ?? '', each),
          ),
        )
      : cells.some((line) => matchesLoosely(line, `*${pattern}*`)),
  );
}

function missingRow(subject: Subject, pattern: string): Shortfall | undefined {
  const { label, path, line } = subject;
  return findRow(subject, pattern) ? undefined : { reason: `${label} has no row with ${show(pattern)}.`, path, line };
}

function unwantedRow(subject: Subject, pattern: string): Shortfall | undefined {
  const row = findRow(subject, pattern);
  return row && { reason: `${subject.label} still has ${show(pattern)}.`, path: row.path, line: row.line };
}

function firstChange(originals: readonly Subject[], subjects: readonly Subject[]): Shortfall | undefined {
  // Two files may each have a test of one name, and a test may have been moved to another file.
  const keysOf = ({ label, path }: Subject): [string, string] => [`${label} in ${path}`, label];
  const byKey = new Map(subjects.flatMap((subject) => keysOf(subject).map((key) => [key, subject])));
  const textsOf = ({ rows }: Subject): string[] => rows.map(({ cells }) => cells.join('\n'));
  return firstShortfall(originals, (original) => {
    const [inPlace, anywhere] = keysOf(original);
    const subject = byKey.get(inPlace) ?? byKey.get(anywhere);
    if (subject === undefined) return { reason: `${original.label} has been removed.`, path: original.path };
    const [before, after] = [textsOf(original), textsOf(subject)];
    const index = after.findIndex((text, at) => text !== before[at]);
    if (index < 0 && after.length === before.length) return undefined;
    const line = subject.rows[index]?.line ?? subject.line;
    return { reason: `${subject.label} has been changed, and must stay as it was.`, path: subject.path, line };
  });
}

/** Stars at the ends say nothing to a learner. */
function show(pattern: string): string {
  return quote(pattern.replace(/^\*+(?=[^*\s])|(?<=[^*\s])\*+$/g, ''));
}
