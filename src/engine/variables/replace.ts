/** Fills in templates. */

import { unescapeCell } from '../../syntax/escapes';
import { PyBytes } from '../../values/bytes';
import { DotDict, entriesOf, isMapping } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { toList } from '../../values/iterate';
import { checkTextLength } from '../../values/limits';
import { describePyError, isListLike, safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { DataError, VariableError } from '../errors';
import { findValue } from './find';
import { readItem } from './items';
import { type BareName, parseBareName } from './names';
import type { Reference, Template } from './template';
import type { Variables } from './variables';

/** With `ignoreErrors`, a variable that cannot be resolved stays as it is written. */
export function fillTemplate(template: Template, variables: Variables, ignoreErrors: boolean): Value {
  if (template.kind === 'text') return template.text;
  if (template.kind === 'variable') return resolveReference(template, variables, ignoreErrors);
  const values = template.parts.map((part) =>
    typeof part === 'string' ? part : resolveReference(part, variables, ignoreErrors),
  );
  if (template.error !== undefined && !ignoreErrors) throw new VariableError(template.error);
  return concatenate(values);
}

function concatenate(values: readonly Value[]): Value {
  if (values.every((value) => value instanceof PyBytes)) {
    return PyBytes.fromLatin1(values.map((value) => value.toLatin1()).join(''));
  }
  let text = '';
  for (const value of values) text += safeStr(value);
  checkTextLength(text.length);
  return text;
}

export function nameOf({ name }: Reference, variables: Variables, ignoreErrors = false): BareName {
  return 'kind' in name ? parseBareName(safeStr(fillTemplate(name, variables, ignoreErrors))) : name;
}

export function resolveReference(reference: Reference, variables: Variables, ignoreErrors: boolean): Value {
  const { identifier, items } = reference;
  const name = nameOf(reference, variables, ignoreErrors);
  if (identifier === '*') {
    const text = written(reference, name);
    variables.environment.log(
      'WARN',
      `Syntax '${text}' is reserved for future use. Please escape it like '\\${text}'.`,
    );
    return text;
  }
  try {
    let value = findValue(identifier, name, variables);
    if (items.length > 0) value = readItems(value, reference, name, variables);
    return identifier === '@' || identifier === '&' ? expand(value, reference, name) : value;
  } catch (error) {
    if (!ignoreErrors || !(error instanceof DataError || error instanceof PyError)) throw error;
    return unescapeCell(written(reference, name));
  }
}

function readItems(container: Value, reference: Reference, name: BareName, variables: Variables): Value {
  return reference.items.reduce<Value>(
    (value, item, index) => readItem(value, item, variables, () => written(reference, name, index)),
    container,
  );
}

/** A list or dictionary variable gives a copy. */
function expand(value: Value, reference: Reference, name: BareName): Value {
  const isList = reference.identifier === '@';
  if (!(isList ? isListLike(value) : isMapping(value))) {
    const kind = isList ? 'list' : 'dictionary';
    throw new VariableError(`Value of variable '${written(reference, name)}' is not ${kind} or ${kind}-like.`);
  }
  try {
    return isList ? toList(value) : new DotDict(entriesOf(value));
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    throw new VariableError(`Resolving variable '${written(reference, name)}' failed: ${describePyError(error)}`);
  }
}

function written({ identifier, items }: Reference, name: BareName, itemCount = items.length): string {
  const selectors = items.slice(0, itemCount).map((item) => `[${item}]`);
  return `${identifier}{${name.text}}${selectors.join('')}`;
}
