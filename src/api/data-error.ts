import { DataError as EngineError } from '../engine/errors';

/** Invalid options, paths and files are refused with it. Its message is written for the person who gave them. */
export const DataError: new (message: string) => Error = EngineError;
export type DataError = Error;
