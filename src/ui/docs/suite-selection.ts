import { DataError } from '../../engine/errors';
import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import type { SuiteSelection } from '../../language/docs-protocol';
import { PROJECT_DIRECTORY, type Project } from '../../project/project';
import { toRunRequest } from '../../project/running/run-request';
import { analysisOptionsOf } from '../editor/analysis/analysis-options';

/** The tests that Run would run. Invalid run options are left out here: Run reports them. */
export function suiteSelectionOf(project: Project): SuiteSelection {
  try {
    const { paths, options } = toRunRequest(project);
    return { paths, options: { ...options, languages: analysisOptionsOf(project).languages } };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { paths: [PROJECT_DIRECTORY], options: DEFAULT_RUN_OPTIONS };
  }
}
