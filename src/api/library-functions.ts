/** What a library imports from `robopad`, for the libraries that a program hands to `run`. */
import { Declared } from '../extensions/javascript/declared';
import type * as LibraryApi from '../extensions/javascript/robopad';
import { currentApi } from './declared-libraries';

/** An array of `keyword` declarations, an object of functions and declarations, or a class. */
export type Library = readonly LibraryApi.Keyword[] | object;

export const keyword: typeof LibraryApi.keyword = (declaration) =>
  new Declared(declaration as LibraryApi.KeywordDeclaration<readonly string[]>);
export const log: typeof LibraryApi.log = (...args) => currentApi().log(...args);
export const runKeyword: typeof LibraryApi.runKeyword = (...args) => currentApi().runKeyword(...args);
export const fail: typeof LibraryApi.fail = (...args) => currentApi().fail(...args);
export const skip: typeof LibraryApi.skip = (...args) => currentApi().skip(...args);
