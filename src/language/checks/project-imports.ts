/** Finds a missing keyword in the project's files that are not imported. */
import { findKeyword } from '../../engine/keywords/lookup';
import { normalizeName } from '../../text/normalize';
import { addSetting } from '../additions';
import { readImport } from '../analysis/imports';
import { holdsSuite, type Scope } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import { isCode } from '../file-kinds';
import { quickFix } from '../ranges';
import { pathFrom } from '../relative-path';
import type { Advice } from './finding';

const MAX_OFFERED = 3;

export function adviseImport(scope: Scope, name: string): Advice {
  const { workspace, document, imports } = scope;
  const offers = workspace
    .paths()
    .filter((path) => !imports.some((one) => one.path === path))
    .filter((path) => (isCode(path) ? libraryHas(scope, path, name) : resourceHas(scope, path, name)))
    .slice(0, MAX_OFFERED)
    .map((path) => [isCode(path) ? 'Library' : 'Resource', pathFrom(document.path, path)] as const);
  return {
    explanation: offers[0] && EXPLANATIONS.missingFile(...offers[0]),
    fixes: offers.map(([setting, path]) => quickFix(`Import ${path}`, addSetting(document, setting, path))),
  };
}

function resourceHas({ workspace, keywords }: Scope, path: string, name: string): boolean {
  const resource = workspace.holdsData(path) ? workspace.document(path) : undefined;
  if (!resource || holdsSuite(resource)) return false;
  return findKeyword({ ...keywords, resources: [resource.owner], libraries: [] }, name).kind === 'found';
}

function libraryHas({ workspace }: Scope, path: string, name: string): boolean {
  const contents = readImport(workspace, { type: 'LIBRARY', name: path, args: [], file: workspace.file(path) });
  const wanted = normalizeName(name);
  return contents?.keywords?.some((keyword) => normalizeName(keyword.name) === wanted) ?? false;
}
