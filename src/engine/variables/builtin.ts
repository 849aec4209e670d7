/** The global variables that a run starts with. */

import type { Language } from '../../syntax/languages';
import { normalizeName } from '../../text/normalize';
import { resolvePath } from '../../text/paths';
import { DotDict } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { Secret } from '../../values/secret';
import type { Value } from '../../values/value';
import { convert } from '../conversion/convert';
import { standardType } from '../conversion/type-names';
import { checkedType } from '../conversion/variable-type';
import { DataError } from '../errors';
import type { Host } from '../host';
import type { RunOptions } from '../options/run-options';
import type { VariableScopes } from './scopes';
import { TagList } from './tag-list';

export function setBuiltInVariables(
  scopes: VariableScopes,
  options: RunOptions,
  host: Pick<Host, 'tempDirectory' | 'workingDirectory'>,
  { rpa = options.rpa ?? false } = {},
): void {
  const outputDirectory = resolvePath(host.workingDirectory, options.outputDirectory);
  const outputFile = (name: string | undefined): string => (name ? resolvePath(outputDirectory, name) : 'NONE');
  const variables: Record<string, Value> = {
    TEMPDIR: host.tempDirectory,
    EXECDIR: host.workingDirectory,
    OPTIONS: new DotDict([
      ['rpa', rpa],
      ['include', new TagList(options.include)],
      ['exclude', new TagList(options.exclude)],
      ['skip', new TagList(options.skip)],
      ['skip_on_failure', new TagList(options.skipOnFailure)],
      ['console_width', BigInt(options.consoleWidth)],
    ]),
    '/': '/',
    ':': ':',
    '\\n': '\n',
    SPACE: ' ',
    True: true,
    False: false,
    None: null,
    null: null,
    OUTPUT_DIR: outputDirectory,
    OUTPUT_FILE: outputFile(options.output),
    REPORT_FILE: outputFile(options.report),
    LOG_FILE: outputFile(options.log),
    DEBUG_FILE: outputFile(options.debugFile),
    LOG_LEVEL: options.logLevel,
    PREV_TEST_NAME: '',
    PREV_TEST_STATUS: '',
    PREV_TEST_MESSAGE: '',
  };
  for (const [name, value] of Object.entries(variables)) {
    scopes.global.store.write(normalizeName(name), { name, value, builtIn: true });
  }
}

/** Each is `name`, `name:value` or `name: type:value`. They replace what variable files have set. */
export function setCommandLineVariables({ global }: VariableScopes, options: readonly string[]): void {
  for (const option of options) {
    const [, name = '', type, text = ''] = /^([^:]*)(?:: ([^:]+)(?=:))?(?::(.*))?$/s.exec(option) ?? [];
    const value = type === undefined ? text : convertOption(name, type, text, global.environment.languages());
    global.set(`\${${name}}`, value);
  }
}

function convertOption(name: string, type: string, text: string, languages: readonly Language[]): Value {
  if (standardType(type) === 'secret') return new Secret(text);
  const variable = `\${${name}: ${type}}`;
  try {
    return convert(text, checkedType(type), { kind: 'Command line variable', name: variable, languages });
  } catch (error) {
    if (error instanceof DataError)
      throw new DataError(`Invalid command line variable '${variable}': ${error.message}`);
    throw error instanceof PyError ? new DataError(error.message) : error;
  }
}
