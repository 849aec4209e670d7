import type { TestPlace } from '../../engine/options/run-options';
import { resolvePath } from '../../text/paths';
import { PROJECT_DIRECTORY, type Project } from '../project';
import type { RunRequest } from './protocol';
import { toRunRequest } from './run-request';

/**
 * Runs one file or test with the project's options, but for those that select tests. It runs inside its folders, as
 * in a whole run, so that their `__init__` files apply. Other suite files are not read.
 */
export function toPartRequest(project: Project, place: TestPlace): RunRequest {
  const request = toRunRequest(project);
  const roots = [...request.paths.map((path) => resolvePath(PROJECT_DIRECTORY, path)), PROJECT_DIRECTORY];
  return {
    ...request,
    paths: [roots.find((root) => leadsTo(root, place.source)) ?? place.source],
    options: {
      ...request.options,
      place,
      parseInclude: [place.source],
      tests: [],
      suites: [],
      include: [],
      exclude: [],
      rerunFailed: undefined,
      rerunFailedSuites: undefined,
    },
  };
}

/** A run of a folder passes over the names that begin with a dot or an underscore. */
function leadsTo(root: string, source: string): boolean {
  return root === source || (source.startsWith(`${root}/`) && !/\/([._]|CVS\/)/.test(source.slice(root.length)));
}
