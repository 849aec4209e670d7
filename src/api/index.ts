/** What the package exports. docs/api.md describes it, and every name here is a promise to users. */
export { DataError } from '../engine/errors';
// This file's own `Library` and `Message` take the place of the listeners' types of those names.
export type * from '../extensions/javascript/robopad';
export type { MessageLevel, ResultEvent, ResultNode, Status, Timestamp } from '../results/events';
export type { Token } from '../syntax/tokens';
export type { Definition, FileProblem, Section, StepNode } from '../syntax/tree';
export { fail, keyword, type Library, log, runKeyword, skip } from './library-functions';
export { type ParsedFile, type ParseOptions, parse } from './parse';
export type { ExecutionError, Item, KeywordCall, Message, Result, Suite, Test } from './result';
export { type ReadResult, type ResultFormat, readResult, writeResult } from './result-files';
export { type RunSettings, run } from './run';
export { type Visitor, visit } from './visit';
