/** Whole results in Python: for pre-Rebot modifiers, and the files of `ExecutionResult`. */
import { DataError } from '../../../engine/errors';
import type { Host, LazyPackages } from '../../../engine/host';
import { splitNameAndArguments } from '../../../engine/options/option-paths';
import { describeError } from '../../../engine/running/describe-error';
import type { Replay } from '../../../results/plain-result';
import { directoryName, resolvePath } from '../../../text/paths';
import { str } from '../../../values/repr';
import type { Services } from '../bridge/bridge';
import { contentOf, Data } from '../bridge/wire';
import type { Python } from '../python';

type ResultFiles = LazyPackages['results'];

interface Reading {
  /** Each is a path, or else the text of a result. */
  readonly sources: readonly { readonly path?: string; readonly text?: string }[];
  readonly merge: boolean;
  readonly flattenKeywords: readonly string[];
}

export function resultServices(results: ResultFiles, host: Host): Services {
  function read({ path, text = '' }: Reading['sources'][number]): ReturnType<ResultFiles['readResultBytes']> {
    try {
      const content =
        path === undefined ? new TextEncoder().encode(text) : host.files.read(resolvePath(host.workingDirectory, path));
      return results.readResultBytes(content);
    } catch (error) {
      const format = (path === undefined ? text.startsWith('{') : /\.json$/i.test(path)) ? 'JSON' : 'XML';
      const cause = error instanceof Error ? error.message.replace(/^\[Errno \d+\] ([^:]+):.*/, '$1') : error;
      throw new DataError(`Reading ${format} source '${path ?? '<in-memory file>'}' failed: ${cause}`);
    }
  }
  return {
    read_result(reading) {
      const { sources, ...options } = contentOf<Reading>(reading);
      const stores = sources.map((source) => read(source).store);
      return JSON.stringify(explained(() => results.joinPlainly(stores, options)));
    },
    write_result(json, format, target) {
      const text = explained(() => results.writePlain(JSON.parse(str(json)), format === 'json' ? 'json' : 'xml'));
      if (target === null) return text;
      const path = resolvePath(host.workingDirectory, str(target));
      host.files.makeDirectory(directoryName(path));
      return host.files.write(path, new TextEncoder().encode(text));
    },
  };
}

/** `modifiers` are values of `--prerebotmodifier`. */
export function modifyResult(
  python: Python,
  host: Host,
  result: Replay,
  modifiers: readonly string[],
  allowEmpty: boolean,
): Replay {
  const named = new Data(modifiers.map((text) => splitNameAndArguments(text, host)));
  return explained(() =>
    python.results.modifyPlainly(result, (plain) =>
      JSON.parse(str(python.enter('tools.modify_result', JSON.stringify(plain), named, allowEmpty))),
    ),
  );
}

function explained<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof DataError ? error : new DataError(describeError(error));
  }
}
