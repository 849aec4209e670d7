import { whyUnavailable } from '../../libraries/unavailable';
import { normalizeName } from '../../text/normalize';
import { baseName } from '../../text/paths';
import { findSimilar } from '../../text/similar';
import { importsOf, type ResolvedImport } from '../analysis/imports';
import { unitsOf } from '../analysis/rows';
import type { Scope } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import { isCode } from '../file-kinds';
import type { Diagnostic } from '../protocol';
import { changeTo, rangeOf } from '../ranges';
import { pathFrom } from '../relative-path';
import { finding } from './finding';

export function checkImports(scope: Scope): Diagnostic[] {
  const seen = new Set<string>();
  return importsOf(scope.workspace, scope.document).flatMap((resolved) => {
    const { type, name, args, alias, path, dynamic } = resolved;
    if (dynamic) return [];
    const key = JSON.stringify([type, path ?? name.text, alias?.text, args.map(({ text }) => text)]);
    if (seen.has(key)) return [finding('warning', 'duplicate', rangeOf(name), `'${name.text}' is already imported.`)];
    seen.add(key);
    return checkSetting(scope, resolved) ?? checkImport(scope, resolved) ?? [];
  });
}

/** `Resource    String`, and `Library    shop.resource`. */
function checkSetting(
  { workspace, document }: Scope,
  { type, name, error, path }: ResolvedImport,
): Diagnostic | undefined {
  const isLibrary =
    isCode(name.text) || (error !== undefined && workspace.environment.standardLibraries.has(name.text));
  const isResource = path === undefined && /\.(robot|resource)$/i.test(name.text);
  if (type === 'RESOURCE' ? !isLibrary : type !== 'LIBRARY' || !isResource) return undefined;
  const [setting] =
    document.rows.find(({ node }) => node.kind === 'import' && node.name === name)?.statement.cells ?? [];
  const message = `'${name.text}' is ${isLibrary ? 'a library, not a resource file' : 'a resource file, not a library'}.`;
  return finding('error', 'import', rangeOf(name), error ?? message, {
    explanation: EXPLANATIONS.importSetting,
    fixes: setting && [changeTo(rangeOf(setting), isLibrary ? 'Library' : 'Resource')],
  });
}

/** Python has modules of these names too, so importing them succeeds, with none of the expected keywords. */
const PYTHON_MODULES = new Set(['collections', 'string', 'datetime', 'xml']);

function checkImport(
  { workspace, document }: Scope,
  { type, name, error, foreign, resource, contents }: ResolvedImport,
): Diagnostic | undefined {
  const range = rangeOf(name);
  if (error !== undefined) {
    const paths = workspace.paths().filter((path) => path !== document.path);
    const similar = findSimilar(name.text, paths, { normalize: (path) => baseName(path).toLowerCase(), limit: 1 });
    return finding('error', 'import', range, error, {
      fixes: similar.slice(0, 3).map((path) => changeTo(range, pathFrom(document.path, path))),
    });
  }
  if (resource && (resource.tree.kind === 'init' || unitsOf(resource.tree).some(({ kind }) => kind === 'test'))) {
    return finding('error', 'import', range, `'${name.text}' is a suite, and cannot be imported as a resource file.`);
  }
  if (contents?.problem !== undefined) return finding('error', 'import', range, contents.problem);
  if (!foreign || type !== 'LIBRARY') return undefined;
  const unavailable = whyUnavailable(name.text);
  if (unavailable) return finding('warning', 'import', range, unavailable);
  const [meant] = findSimilar(name.text, workspace.environment.standardLibraries.keys(), {
    normalize: normalizeName,
    limit: 1,
  });
  const message = `No library named '${name.text}' is in this project or among the standard libraries.`;
  // Python's own modules have lower-case names.
  if (meant === undefined) return /^\p{Lu}/u.test(name.text) ? finding('warning', 'import', range, message) : undefined;
  const isMiscased = normalizeName(meant) === normalizeName(name.text);
  const advice = {
    explanation: isMiscased ? EXPLANATIONS.miscasedImport(meant) : undefined,
    fixes: [changeTo(range, meant)],
  };
  return finding(isMiscased && !PYTHON_MODULES.has(name.text) ? 'error' : 'warning', 'import', range, message, advice);
}
