import { VariableError } from '../../engine/errors';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { NormalizedDict } from '../../engine/variables/normalized-dict';
import type { Variables } from '../../engine/variables/variables';
import type { Value } from '../../values/value';
import { NAME_DOC, variableName } from './variable-names';

export const readingKeywords = [
  keyword({
    name: 'Get Variable Value',
    args: ['name: str', 'default: object = None'],
    doc: `Returns a variable's value, or \`\`default\`\` if there is no such variable.\n\n${NAME_DOC}`,
    example: '${size} =    Get Variable Value    $size    small\nShould Be Equal    ${size}    small',
    resolves: 0,
    run({ name, default: fallback }, { variables }) {
      const { value } = lookUp(name, variables);
      return value === undefined ? variables.replaceScalar(fallback) : value;
    },
  }),
  keyword({
    name: 'Variable Should Exist',
    args: ['name: str', 'message: str | None = None'],
    doc: `Fails unless the variable exists in the current scope.\n\n${NAME_DOC}`,
    example: 'Variable Should Exist    $TEST_NAME',
    resolves: 0,
    run({ name: cell, message }, { variables }) {
      const { name, value } = lookUp(cell, variables);
      if (value !== undefined) return;
      throw new KeywordFailure(message ? variables.replaceString(message) : `Variable '${name}' does not exist.`);
    },
  }),
  keyword({
    name: 'Variable Should Not Exist',
    args: ['name: str', 'message: str | None = None'],
    doc: `Fails if the variable exists in the current scope.\n\n${NAME_DOC}`,
    example: 'Variable Should Not Exist    $leftover',
    resolves: 0,
    run({ name: cell, message }, { variables }) {
      const { name, value } = lookUp(cell, variables);
      if (value === undefined) return;
      throw new KeywordFailure(message ? variables.replaceString(message) : `Variable '${name}' exists.`);
    },
  }),
  keyword({
    name: 'Get Variables',
    args: ['no_decoration: bool = False'],
    doc: 'Returns a dictionary of every variable in the current scope.\n\nIts keys look like ``${name}``, or like ``name`` with ``no_decoration``, and ignore case, spaces and underscores. Changing it changes no variable.',
    example: '${all} =    Get Variables    no_decoration=True\nShould Contain    ${all}    test name',
    run: ({ no_decoration: bare }, { variables }) => new NormalizedDict(variables.entries({ decorated: !bare })),
  }),
  keyword({
    name: 'Replace Variables',
    args: ['text: str'],
    doc: 'Returns the text with the variables in it replaced by their values.\n\nUse it on a template that was read from a file. A text that is a single variable gives that value, whatever its type.',
    example:
      'VAR    ${drink}    tea\n${order} =    Replace Variables    One \\${drink}, please\nShould Be Equal    ${order}    One tea, please',
    run: ({ text }, { variables }) => variables.replaceScalar(text),
  }),
];

function lookUp(cell: string, variables: Variables): { name: string; value?: Value } {
  let name = cell;
  try {
    name = variableName(cell, variables, { anyForm: true });
    return { name, value: variables.replaceScalar(name) };
  } catch (error) {
    if (!(error instanceof VariableError)) throw error;
    return { name };
  }
}
