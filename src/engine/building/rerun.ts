import { ResultFileError } from '../../results/reading/errors';
import { readResultBytes } from '../../results/reading/read-result';
import { failedSuiteNames, failedTestNames } from '../../results/rebot/failures';
import type { Selection } from '../../results/selection';
import { isRpa } from '../../results/store/names';
import type { ResultStore } from '../../results/store/result-store';
import { resolvePath } from '../../text/paths';
import { testOrTask } from '../../text/wording';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { Disk } from '../options/option-paths';
import type { RunOptions } from '../options/run-options';

/** The name patterns of `--test` and `--suite`, with those that `--rerunfailed` and `--rerunfailedsuites` add. */
export function withEarlierFailures(options: RunOptions, disk: Disk): Pick<Selection, 'tests' | 'suites'> {
  function names(kind: 'tests' | 'suites', output: string | undefined): readonly string[] | undefined {
    const given = options[kind];
    if (output === undefined) return given.length > 0 ? given : undefined;
    const fail = (reason: string): never => {
      throw new DataError(`Collecting failed ${kind} from '${output}' failed: ${reason}`);
    };
    let store: ResultStore;
    try {
      store = readResultBytes(disk.files.read(resolvePath(disk.workingDirectory, output))).store;
    } catch (error) {
      if (!(error instanceof PyError || error instanceof ResultFileError)) throw error;
      return fail(error.message);
    }
    const failed = kind === 'tests' ? failedTestNames(store) : failedSuiteNames(store);
    if (failed.length > 0) return [...given, ...failed];
    if (options.runEmptySuite) return [];
    return fail(`All ${kind === 'tests' ? testOrTask('{test}s', isRpa(store)) : kind} passed.`);
  }

  return { tests: names('tests', options.rerunFailed), suites: names('suites', options.rerunFailedSuites) };
}
