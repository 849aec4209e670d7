import { type ComponentType, createContext, type ReactNode, useContext } from 'react';
import type { ResultStore, Row } from '../../results/store/result-store';

/** What the log and the report ask of the page around them. An exported log has no editor and cannot run. */
export interface ResultHost {
  /** Brings the log's tab to the front. */
  showLog(): void;
  /** The address that leads to the row with this id, such as `s1-t2-k1`. */
  linkToRow?(id: string): string;
  revealSource?(source: string, line?: number, options?: { readonly focus: boolean }): void;
  /** The text of a source file, if the page has it. */
  readSource?(source: string): string | undefined;
  /** Runs the project again, with only the tests that these `--test` patterns match. */
  rerunTests?(patterns: readonly string[]): void;
  /** The section of a row's details that shows the variables of that moment. It may suspend. */
  readonly RowVariables?: ComponentType<{ readonly store: ResultStore; readonly row: Row }>;
  /** Whether images may come from files beside the page, as the screenshots of an exported log do. */
  readonly showsLocalImages?: boolean;
  /** Offered while there is no result. */
  readonly emptyActions?: ReactNode;
  /** Lets the user choose an output to compare with. */
  chooseBaseline?(): void;
}

export const ResultHostContext = createContext<ResultHost | undefined>(undefined);

export function useResultHost(): ResultHost {
  const host = useContext(ResultHostContext);
  if (!host) throw new Error('The log and the report need a ResultHostContext around them.');
  return host;
}
