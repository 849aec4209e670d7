import type { Token } from '../../syntax/tokens';
import { directoryName } from '../../text/paths';
import { joinErrors } from '../../text/wording';
import type { Problem, ReportProblem, Step } from '../model';
import { inFile } from '../problems';

export interface FileOrigin {
  /** Absent for text that is in no file. */
  readonly source: string | undefined;
  /** For data taken out of a document, the document's line for each line of the data. */
  readonly lines?: readonly number[];
  /** Documentation shows `${CURDIR}` as it is written. */
  readonly keepsCurdir?: boolean;
}

/** What turning one file's tree into the model needs to know about that file. */
export interface FileContext {
  readonly source: string | undefined;
  /** With `${CURDIR}` replaced, which happens before any other variable. */
  text<Text extends string | undefined>(text: Text): Text | string;
  cells(tokens: readonly Token[]): string[];
  /** `otherErrors` are faults that the parser cannot judge, and come before its own. */
  place(
    node: { line: number; errors?: readonly string[] },
    otherErrors?: readonly (string | undefined)[],
  ): Pick<Step, 'source' | 'line' | 'error'>;
  /** The message with the file and line before it. */
  describe(line: number, message: string): string;
  report(level: Problem['level'], line: number, message: string): void;
}

export function fileContext({ source, lines, keepsCurdir }: FileOrigin, report: ReportProblem): FileContext {
  const directory = keepsCurdir || source === undefined ? '${CURDIR}' : directoryName(source).replaceAll('\\', '\\\\');
  const withDirectory = (text: string): string =>
    text.includes('${CURDIR}') ? text.split('${CURDIR}').join(directory) : text;
  const lineOf = (line: number): number => lines?.[line - 1] ?? line;
  const describe = (line: number, message: string): string => inFile({ source, line: lineOf(line) }, message);
  return {
    source,
    text: (text) => (text === undefined ? text : withDirectory(text)),
    cells: (tokens) => tokens.map((token) => withDirectory(token.text)),
    place({ line, errors = [] }, otherErrors) {
      const all = otherErrors ? [...otherErrors.filter((error) => error !== undefined), ...errors] : errors;
      return { source, line: lineOf(line), error: joinErrors(all) };
    },
    describe,
    report: (level, line, message) => report({ level, text: describe(line, message), source, line: lineOf(line) }),
  };
}
