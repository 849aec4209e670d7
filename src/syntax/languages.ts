export type BddPrefix = 'given' | 'when' | 'then' | 'and' | 'but';

/** The words that one natural language gives to Robot Framework's syntax. */
export interface Language {
  readonly code: string;
  readonly name: string;
  readonly bddPrefixes: Readonly<Record<BddPrefix, readonly string[]>>;
  readonly trueStrings: readonly string[];
  readonly falseStrings: readonly string[];
}
