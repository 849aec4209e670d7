import { failedSuiteNames, failedTestNames } from '../../results/rebot/failures';
import type { Selection } from '../../results/selection';
import { isRpa } from '../../results/store/names';
import type { ResultStore } from '../../results/store/result-store';
import { resolvePath } from '../../text/paths';
import { testOrTask } from '../../text/wording';
import { DataError } from '../errors';
import type { Host, LazyPackages } from '../host';
import type { Disk } from '../options/option-paths';
import type { RunOptions } from '../options/run-options';

export type ReadResult = LazyPackages['results']['readResultBytes'];

/** The readers of result files are large, and few runs need them. */
export async function loadReaderFor(options: RunOptions, host: Host): Promise<ReadResult | undefined> {
  if ((options.rerunFailed ?? options.rerunFailedSuites) === undefined) return undefined;
  return (await host.loadPackage('results')).readResultBytes;
}

/** The name patterns of `--test` and `--suite`, with those that `--rerunfailed` and `--rerunfailedsuites` add. */
export function withEarlierFailures(
  options: RunOptions,
  disk: Disk,
  read: ReadResult | undefined,
): Pick<Selection, 'tests' | 'suites'> {
  function names(kind: 'tests' | 'suites', output: string | undefined): readonly string[] | undefined {
    const given = options[kind];
    if (output === undefined || !read) return given.length > 0 ? given : undefined;
    const fail = (reason: string): never => {
      throw new DataError(`Collecting failed ${kind} from '${output}' failed: ${reason}`);
    };
    let store: ResultStore;
    try {
      store = read(disk.files.read(resolvePath(disk.workingDirectory, output))).store;
    } catch (error) {
      // In the sandbox the readers are a module of their own, whose error classes cannot be told from here.
      if (!(error instanceof Error)) throw error;
      return fail(error.message);
    }
    const failed = kind === 'tests' ? failedTestNames(store) : failedSuiteNames(store);
    if (failed.length > 0) return [...given, ...failed];
    if (options.runEmptySuite) return [];
    return fail(`All ${kind === 'tests' ? testOrTask('{test}s', isRpa(store)) : kind} passed.`);
  }

  return { tests: names('tests', options.rerunFailed), suites: names('suites', options.rerunFailedSuites) };
}
