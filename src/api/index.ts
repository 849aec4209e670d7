/**
 * What the package exports. docs/api.md describes it, and every name here is a promise to users. So its types are all
 * written out for that purpose, and refer to none of the engine's: tools/api-types.ts refuses one that does.
 */
export type {
  ArgumentsOf,
  BlockData,
  BranchData,
  CallData,
  Draft,
  FailOptions,
  ForData,
  GroupData,
  ImportData,
  ImportedLibrary,
  InvalidKeyword,
  IterationData,
  Keyword,
  KeywordDeclaration,
  KeywordResult,
  LibraryKeyword,
  Listener,
  LoggedMessage,
  LogLevel,
  ResourceData,
  StatementData,
  StepData,
  StepResult,
  SuiteData,
  SuiteResult,
  TestData,
  TestResult,
  UserKeywordData,
  VarData,
  VariableData,
  WhileData,
} from '../extensions/javascript/robopad';
export { DataError } from './data-error';
export { fail, keyword, log, runKeyword, skip } from './library-functions';
export { type ParseOptions, parse } from './parse';
export type { ParsedFile, Problem, Section, Statement, Token } from './parsed-file';
export type {
  Control,
  ExecutionError,
  Item,
  KeywordCall,
  Message,
  MessageLevel,
  Result,
  ResultNode,
  RunEvent,
  Status,
  Suite,
  Test,
} from './result';
export { readResult, type WriteOptions, writeResult } from './result-files';
export { type RunOptions, run } from './run';
export { type Visitor, visit } from './visit';
