import { parseBareName } from '../../engine/variables/names';
import { isAssign } from '../../syntax/variables';
import { normalizeName } from '../../text/normalize';
import { findSimilar, withSuggestions } from '../../text/similar';
import { holdsSuite, type Scope, withImporters } from '../analysis/scope';
import { DYNAMIC, keyOf } from '../analysis/variable-definitions';
import { findMeaning, localsOf, sharedVariablesOf } from '../analysis/variable-scope';
import { type VariableUse, variableUsesOf } from '../analysis/variable-uses';
import { EXPLANATIONS } from '../explanations';
import type { Diagnostic } from '../protocol';
import { changeTo, rangeOf, spanOf } from '../ranges';
import { checkCallInVariables } from './call-in-variables';
import { finding, MAX_ADVISED, separateInto, splitWords } from './finding';

export function checkVariableUses(scope: Scope): Diagnostic[] {
  const shared = sharedVariablesOf(scope);
  if (shared.open) return [];
  const uses = variableUsesOf(scope.workspace, scope.document);
  const probed = new Set(uses.filter(({ need }) => need === 'probe').map(({ name }) => keyOf(name)));
  const isOrphan = !holdsSuite(scope.document) && withImporters(scope).length === 1;
  return uses
    .filter((use) => use.need === 'required' && !isDefined(scope, use) && !probed.has(keyOf(baseOf(use.name))))
    .map((use, index) => {
      const { cell, start, unit } = use;
      const name = baseOf(use.name);
      const known =
        index < MAX_ADVISED
          ? [...localsOf(scope, unit).values(), ...shared.defined.values()].map(([first]) => first?.name ?? '')
          : [];
      const candidates =
        index < MAX_ADVISED ? [...known, ...Array.from(shared.outside.values(), (variable) => variable.name)] : [];
      const similar = findSimilar(name, new Set(candidates), { normalize: normalizeName, limit: 3 }).filter(
        (one) => keyOf(one) !== keyOf(name),
      );
      const braced = cell.text[start - 1] === '{';
      const decorate = (text: string): string =>
        braced ? `${cell.text[start - 2]}{${text}}` : `$${text.replaceAll(' ', '_')}`;
      const range = rangeOf(cell, start - (braced ? 2 : 1), start + use.name.length + (braced ? 1 : 0));
      const fixes = similar.map((one) => changeTo(range, decorate(one + use.name.slice(name.length))));
      // An upper-case name is a global one by convention, and may come from the command line.
      const mayBeGiven = isOrphan || (similar.length === 0 && name === name.toUpperCase());
      const message = withSuggestions(`Variable '${decorate(name)}' not found.`, similar.map(decorate));
      return finding(mayBeGiven ? 'warning' : 'error', 'undefined-variable', range, message, {
        explanation: EXPLANATIONS.undefinedVariable,
        fixes,
      });
    });
}

function baseOf(name: string): string {
  return parseBareName(name).extended?.base.trimEnd() ?? name;
}

function isDefined(scope: Scope, { name, unit, row }: VariableUse): boolean {
  const meaning = findMeaning(scope, unit, name);
  if (meaning && (meaning.shared.length > 0 || meaning.outside)) return true;
  const anyOrder = !row || row.within.inLoop || row.node.kind === 'setting';
  if (meaning?.locals.some(({ reach, cell }) => anyOrder || reach === 'argument' || cell.line < row.statement.line))
    return true;
  return (
    [name, baseOf(name)].some((text) => parseBareName(text).number !== undefined) || localsOf(scope, unit).has(DYNAMIC)
  );
}

export function checkVariablesSection(scope: Scope): Diagnostic[] {
  const seen = new Set<string>();
  return scope.document.rows.flatMap(({ node }) => {
    if (node.kind !== 'variable') return [];
    const { name, values, errors } = node;
    const [, target, rest = ''] = /^([$@&]\{[^{}]*\}(?: ?=)?) (.+)$/s.exec(errors.length > 0 ? name.text : '') ?? [];
    if (target && isAssign(target, { allowAssignMark: true })) {
      const cells = [target, ...(target.startsWith('$') ? [rest] : splitWords(rest))];
      return [finding('error', 'single-space', rangeOf(name), errors[0] ?? '', separateInto(rangeOf(name), cells))];
    }
    const call = checkCallInVariables(scope, node);
    if (call || errors.length > 0) return call ?? [];
    const key = keyOf(name.text.slice(2, name.text.lastIndexOf('}')).split(': ')[0] ?? '');
    const isRepeated = key !== DYNAMIC && seen.has(key);
    seen.add(key);
    const message = `Variable '${name.text}' is already defined in this file. Only the first value is used.`;
    return isRepeated ? [finding('warning', 'duplicate', spanOf(name, values.at(-1)), message)] : [];
  });
}
