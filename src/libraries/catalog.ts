import { DataError } from '../engine/errors';
import type { DeclaredLibrary } from '../engine/keywords/declare';
import type { LibraryCatalog } from '../engine/keywords/library';
import { load } from '../engine/task';
import { builtIn } from './builtin/library';
import { whyUnavailable } from './unavailable';

/** All but BuiltIn are loaded on their first import. */
export const STANDARD_LIBRARIES: ReadonlyMap<string, () => Promise<DeclaredLibrary>> = new Map([
  ['BuiltIn', async () => builtIn],
  ['Collections', async () => (await import('./collections/library')).collections],
  ['CryptoLibrary', async () => (await import('./crypto/library')).cryptoLibrary],
  ['DateTime', async () => (await import('./datetime/library')).dateTime],
  ['Dialogs', async () => (await import('./dialogs/library')).dialogs],
  ['OperatingSystem', async () => (await import('./operating-system/library')).operatingSystem],
  ['Remote', async () => (await import('./remote/library')).remote],
  ['String', async () => (await import('./string/library')).string],
  ['XML', async () => (await import('./xml/library')).xml],
]);

export const standardLibraries: LibraryCatalog = {
  *find(name) {
    if (name === builtIn.name) return builtIn;
    const loadLibrary = STANDARD_LIBRARIES.get(name);
    if (loadLibrary) return yield* load(loadLibrary);
    const reason = whyUnavailable(name) ?? `ModuleNotFoundError: No module named '${name.split('.')[0]}'`;
    throw new DataError(`Importing library '${name}' failed: ${reason}`);
  },
};
