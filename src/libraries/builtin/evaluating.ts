import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { describeError } from '../../engine/running/describe-error';
import { KeywordFailure } from '../../engine/running/failure';
import { evaluatePlain } from '../../engine/variables/evaluation';
import { findAttribute, getAttribute } from '../../values/attributes';
import { call } from '../../values/call';
import { isIdentifier } from '../../values/code-points';
import { entriesOf } from '../../values/containers/dict';
import { isPyError, PyError } from '../../values/errors';
import { str } from '../../values/repr';
import { typeName } from '../../values/types';
import { isForeign, type Value } from '../../values/value';
import { OWN_MESSAGE_DOC } from '../assertion-message';
import { evaluateArgument, holds } from './nested-calls';

const CONDITION_DOC = `A string is evaluated as by \`Evaluate\` first. ${OWN_MESSAGE_DOC}`;

export const evaluatingKeywords = [
  keyword({
    name: 'Evaluate',
    args: ['expression: Expression', 'modules: str | None = None', 'namespace: Mapping | None = None'],
    doc: `Evaluates a Python expression and returns its value.

\`\`\${name}\`\` is replaced by the variable's text before the expression is read, so a string needs quotes around it. \`\`$name\`\` gives the value itself, which is safer.

A module that the expression names is imported by itself. \`\`modules\`\` lists more, with commas between, which a submodule may need. \`\`namespace\`\` gives further names.`,
    example:
      "VAR    ${drink}    tea\n${loud} =    Evaluate    $drink.upper() + '!' * math.isqrt(9)\nShould Be Equal    ${loud}    TEA!!!",
    run: ({ expression, modules, namespace }, context) =>
      evaluateArgument(expression, context, {
        modules: modules?.match(/[^\s,]+/g) ?? undefined,
        namespace: namespace === null ? undefined : namesIn(namespace),
      }),
  }),
  keyword({
    name: 'Should Be True',
    args: ['condition: Expression', 'msg: str | None = None'],
    doc: `Fails unless the condition is true.\n\n${CONDITION_DOC}`,
    example: 'VAR    ${cups}    ${3}\nShould Be True    0 < $cups < 10',
    run({ condition, msg }, context) {
      if (!holds(condition, context)) throw new KeywordFailure(msg || `'${str(condition)}' should be true.`);
    },
  }),
  keyword({
    name: 'Should Not Be True',
    args: ['condition: Expression', 'msg: str | None = None'],
    doc: `Fails if the condition is true.\n\n${CONDITION_DOC}`,
    example: "Should Not Be True    'milk' in ['tea', 'coffee']",
    run({ condition, msg }, context) {
      if (holds(condition, context)) throw new KeywordFailure(msg || `'${str(condition)}' should not be true.`);
    },
  }),
  keyword({
    name: 'Call Method',
    args: ['object: object', 'method_name: str', '*args: object', '**kwargs: object'],
    doc: 'Calls a method of an object and returns its result.\n\nAn argument written as ``name=value`` is passed by name. Write ``\\\\=`` for an equal sign that is only text.',
    example: '${words} =    Call Method    green tea    split\nLength Should Be    ${words}    2',
    run({ object, method_name: name, args, kwargs }, context) {
      const method = findMethod(object, name, context);
      try {
        return call(method, args, namesIn(kwargs));
      } catch (error) {
        if (!(error instanceof PyError)) throw error;
        throw new KeywordFailure(`Calling method '${name}' failed: ${describeError(error)}`, {}, error.traceback);
      }
    },
  }),
];

function namesIn(mapping: Value): Map<string, Value> {
  return new Map(Array.from(entriesOf(mapping), ([name, value]) => [str(name), value]));
}

function findMethod(object: Value, name: string, { variables }: KeywordContext): Value {
  try {
    if (isForeign(object) || !isIdentifier(name)) return getAttribute(object, name);
    // An expression also finds the methods that need files, or that only CPython has.
    return findAttribute(object, name) ?? evaluatePlain(`owner.${name}`, variables, new Map([['owner', object]]));
  } catch (error) {
    if (!isPyError(error, 'AttributeError', 'SyntaxError')) throw error;
    throw new KeywordFailure(`${typeName(object)} object does not have method '${name}'.`);
  }
}
