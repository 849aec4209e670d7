/** What a library imports from `robopad`, for the libraries that a program hands to `run`. */
import { declareKeyword } from '../extensions/javascript/declared';
import type * as LibraryApi from '../extensions/javascript/robopad';
import { currentApi } from './declared-libraries';

export const keyword: typeof LibraryApi.keyword = declareKeyword;
export const log: typeof LibraryApi.log = (...args) => currentApi().log(...args);
export const runKeyword: typeof LibraryApi.runKeyword = (...args) => currentApi().runKeyword(...args);
export const fail: typeof LibraryApi.fail = (...args) => currentApi().fail(...args);
export const skip: typeof LibraryApi.skip = (...args) => currentApi().skip(...args);
