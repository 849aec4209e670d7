import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import type { SuiteSelection } from '../../language/docs-protocol';
import { PROJECT_DIRECTORY, type Project } from '../../project/project';
import { analysisOptionsOf, validRunRequest } from '../editor/analysis/analysis-options';

/** The tests that Run would run, or all of them while the run options are invalid. */
export function suiteSelectionOf(project: Project): SuiteSelection {
  const { paths = [PROJECT_DIRECTORY], options = DEFAULT_RUN_OPTIONS } = validRunRequest(project) ?? {};
  return { paths, options: { ...options, languages: analysisOptionsOf(project).languages } };
}
