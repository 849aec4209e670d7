import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LogLevel } from '../../engine/options/output-options';
import { formatAssignment } from '../../engine/variables/assignment';
import { isDictVariable } from '../../syntax/variables';
import { entriesOf } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { format as formatValue } from '../../values/formatting/format';
import { length } from '../../values/iterate';
import { str } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import { typeName } from '../../values/types';
import { PyObject, type Value } from '../../values/value';
import { LEVEL_ARGUMENT } from '../log-level';
import { FORMATTERS } from './equality';

const LOG_FORMATTERS = { ...FORMATTERS, type: typeName, len: (value: Value) => String(length(value)) };

export const loggingKeywords = [
  keyword({
    name: 'Log',
    args: [
      'message: object',
      LEVEL_ARGUMENT,
      'html: bool = False',
      'console: bool | None = None',
      "repr: Literal['DEPRECATED'] | bool = DEPRECATED",
      "formatter: Literal['str', 'repr', 'ascii', 'type', 'len'] = str",
    ],
    doc: `Writes a message to the log.

A message below the run's log level, which is INFO by default, is dropped. WARN and ERROR also appear on the console and among the execution errors. The level HTML is INFO with \`\`html=True\`\`, and CONSOLE is INFO with \`\`console=True\`\`.

\`\`formatter\`\` chooses what is logged of the value: its text, its \`\`repr\`\` or \`\`ascii\`\` form, its \`\`type\`\` or its length.`,
    example: 'Log    The kettle is on.\nLog    ${42}    formatter=type',
    run({ message, level, html, console, repr, formatter }, context) {
      const old = repr !== 'DEPRECATED';
      if (old) context.log("The 'repr' argument of 'BuiltIn.Log' is deprecated. Use 'formatter=repr' instead.", 'WARN');
      const text = LOG_FORMATTERS[old ? (repr ? 'repr' : 'str') : formatter](message);
      context.log(text, level, { html, console: console === null ? undefined : isTruthy(console) });
    },
  }),
  keyword({
    name: 'Log Many',
    args: ['*messages: object'],
    doc: 'Logs each argument as a message of its own.\n\nA ``@{list}`` gives a message for each item, and a ``&{dictionary}`` one for each ``key=value``.',
    example: 'VAR    @{drinks}    tea    coffee\nLog Many    We serve    @{drinks}',
    resolves: 0,
    run({ messages }, context) {
      const { variables } = context;
      for (const cell of messages) {
        const values =
          typeof cell === 'string' && isDictVariable(cell)
            ? Array.from(entriesOf(variables.replaceScalar(cell)), ([key, value]) => `${str(key)}=${str(value)}`)
            : variables.replaceList([cell]);
        for (const value of values) context.log(safeStr(value));
      }
    },
  }),
  keyword({
    name: 'Log To Console',
    args: [
      'message: object',
      "stream: Literal['stdout', 'stderr'] = stdout",
      'no_newline: bool = False',
      'format: str | None = None',
    ],
    doc: 'Prints a message on the console, and not in the log.\n\n``format`` is a Python format specification, such as ``*^20`` to centre the message between stars.',
    example: 'Log To Console    Brewing    format=.<12',
    run({ message, stream, no_newline: sameLine, format }, context) {
      context.print(safeStr(format ? formatValue(message, format) : message) + (sameLine ? '' : '\n'), stream);
    },
  }),
  keyword({
    name: 'Log Variables',
    args: [LEVEL_ARGUMENT],
    doc: 'Logs every variable in the current scope, in alphabetical order.',
    example: 'Log Variables    DEBUG',
    run({ level }, context) {
      for (const [name, value] of context.variables.entries()) {
        context.log(() => describeVariable(name, value), level);
      }
    },
  }),
  keyword({
    name: 'Comment',
    args: ['*messages: str'],
    doc: 'Does nothing, but its arguments show in the log as they are written.\n\nVariables in them are not resolved and need not exist.',
    example: 'Comment    Ask about ${milk} later.',
    resolves: 0,
    run: () => null,
  }),
  keyword({
    name: 'Set Log Level',
    args: ["level: Literal['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'NONE']"],
    doc: 'Sets the lowest level that is logged from now on, and returns the previous one.',
    example: '${previous} =    Set Log Level    DEBUG\nLog    Now this shows.    DEBUG\nSet Log Level    ${previous}',
    run: ({ level }, context) => changeLevel(level, context),
  }),
  keyword({
    name: 'Reset Log Level',
    args: [],
    doc: 'Goes back to the log level that the run started with, and returns the previous one.',
    example: 'Set Log Level    TRACE\nReset Log Level',
    run: (_, context) => changeLevel(context.run.options.logLevel, context),
  }),
];

/** Only sequences and mappings are spelt out, since going through an iterator would use it up or never end. */
function describeVariable(name: string, value: Value): string {
  const asScalar = (): string => `$${name.slice(1)} = ${safeStr(value)}`;
  if (name.startsWith('@') && value instanceof PyObject && value.collection !== 'sequence') return asScalar();
  try {
    return formatAssignment(name, value, Number.POSITIVE_INFINITY);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return asScalar();
  }
}

function changeLevel(level: LogLevel, context: KeywordContext): LogLevel {
  const { log, scopes } = context.run;
  const previous = log.level;
  log.level = level;
  scopes.setGlobal('${LOG_LEVEL}', level);
  context.log(`Log level changed from ${previous} to ${level}.`, 'DEBUG');
  return previous;
}
