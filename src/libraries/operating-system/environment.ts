import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { holdsSecret, markAsSecret } from '../../engine/variables/secret-environment';
import { sorted } from '../../values/compare';
import { PyDict } from '../../values/containers/dict';
import { PyError, valueError } from '../../values/errors';
import { str } from '../../values/repr';
import { Secret } from '../../values/secret';
import { joinShown } from '../../values/text-builder';
import type { Value } from '../../values/value';
import { OWN_MESSAGE_DOC } from '../assertion-message';
import { LEVEL_ARGUMENT } from '../log-level';
import { reveal } from './secrets';

const CHECK_DOC = `An empty value counts as not set. ${OWN_MESSAGE_DOC}`;

export const environmentKeywords = [
  keyword({
    name: 'Get Environment Variable',
    args: ['name: str', 'default: str | None = None'],
    doc:
      'Returns the value of an environment variable.\n\n' +
      'If there is no such variable it returns ``default``, and without one it fails. ``%{NAME=default}`` does the same.',
    example: '${city} =    Get Environment Variable    SHOP_CITY    default=Oulu',
    run({ name, default: fallback }, { host }) {
      const value = host.environment.get(name) ?? fallback;
      if (value === null) throw new KeywordFailure(`Environment variable '${name}' does not exist.`);
      return value;
    },
  }),
  keyword({
    name: 'Set Environment Variable',
    args: ['name: str', 'value: str | Secret'],
    doc: 'Sets an environment variable for the rest of the run.\n\nThe value is logged, unless it is a ``Secret``.',
    example: 'Set Environment Variable    SHOP_CITY    Oulu\nShould Be Equal    %{SHOP_CITY}    Oulu',
    run: ({ name, value }, context) => setVariable(name, [value], '', context),
  }),
  keyword({
    name: 'Append To Environment Variable',
    args: ['name: str', '*values: str | Secret', 'separator: str = :'],
    doc:
      'Adds values to the end of an environment variable, with ``separator`` between them.\n\n' +
      'A missing variable is made. The new value is logged, unless one of the added values is a ``Secret``.',
    example:
      'Append To Environment Variable    MENU    tea    cake    separator=,\nShould Be Equal    %{MENU}    tea,cake',
    run({ name, values, separator }, context) {
      const initial = context.host.environment.get(name);
      setVariable(name, initial === undefined ? values : [initial, ...values], separator, context);
    },
  }),
  keyword({
    name: 'Remove Environment Variable',
    args: ['*names: str'],
    doc: 'Removes environment variables.\n\nIt passes for those that are not set.',
    example: 'Remove Environment Variable    SHOP_CITY    SHOP_NAME',
    run({ names }, context) {
      for (const name of names) {
        const outcome = context.host.environment.delete(name) ? 'deleted' : 'does not exist';
        context.log(`Environment variable '${name}' ${outcome}.`);
      }
    },
  }),
  keyword({
    name: 'Environment Variable Should Be Set',
    args: ['name: str', 'msg: str | None = None'],
    doc: `Fails unless the environment variable has a value.\n\n${CHECK_DOC}`,
    example: 'Set Environment Variable    SHOP_CITY    Oulu\nEnvironment Variable Should Be Set    SHOP_CITY',
    run: ({ name, msg }, context) => checkVariable(name, true, msg, context),
  }),
  keyword({
    name: 'Environment Variable Should Not Be Set',
    args: ['name: str', 'msg: str | None = None'],
    doc: `Fails if the environment variable has a value.\n\n${CHECK_DOC}`,
    example: 'Environment Variable Should Not Be Set    SHOP_CLOSED',
    run: ({ name, msg }, context) => checkVariable(name, false, msg, context),
  }),
  keyword({
    name: 'Get Environment Variables',
    args: [],
    doc: 'Returns all environment variables as a dictionary.\n\nIt is a copy: changing it leaves the environment as it is. A variable that a ``Secret`` was put in or made from has a ``Secret`` as its value.',
    example: '&{environment} =    Get Environment Variables',
    run: (_, context) => new PyDict(readAll(context)),
  }),
  keyword({
    name: 'Log Environment Variables',
    args: [LEVEL_ARGUMENT],
    doc: 'Logs all environment variables in alphabetical order, and returns them as a dictionary.',
    example: 'Log Environment Variables    level=DEBUG',
    run({ level }, context) {
      const all = readAll(context);
      for (const name of sorted([...all.keys()], (key) => key.toLowerCase()))
        context.log(`${name} = ${str(all.get(name) ?? '')}`, level);
      return new PyDict(all);
    },
  }),
];

function readAll({ host, variables }: KeywordContext): Map<string, Value> {
  return new Map(
    Array.from(host.environment, ([name, value]) => [name, holdsSecret(name, variables) ? new Secret(value) : value]),
  );
}

function setVariable(name: string, parts: readonly Value[], separator: string, context: KeywordContext): void {
  const value = joinShown(parts, separator, reveal);
  if (`${name}${value}`.includes('\0')) throw valueError('embedded null byte');
  if (name.includes('=')) throw valueError('illegal environment variable name');
  if (name === '') throw new PyError('OSError', '[Errno 22] Invalid argument');
  context.host.environment.set(name, value);
  const isSecret = parts.some((part) => part instanceof Secret);
  if (isSecret) markAsSecret(name, context.variables);
  const shown = isSecret || holdsSecret(name, context.variables) ? 'a secret value' : `value '${value}'`;
  context.log(`Environment variable '${name}' set to ${shown}.`);
}

function checkVariable(name: string, shouldBeSet: boolean, message: string | null, context: KeywordContext): void {
  const value = context.host.environment.get(name);
  const shown = holdsSecret(name, context.variables) ? 'a secret value' : `'${value}'`;
  const state = `Environment variable '${name}' is ${value ? `set to ${shown}` : 'not set'}.`;
  if (Boolean(value) !== shouldBeSet) throw new KeywordFailure(message || state);
  context.log(state);
}
