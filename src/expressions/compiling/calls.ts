import { call } from '../../values/call';
import { entriesOf, isMapping } from '../../values/containers/dict';
import { Declined } from '../../values/declined';
import { typeError } from '../../values/errors';
import { NativeFunction } from '../../values/function';
import { isIterable, toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { PyType, typeName } from '../../values/types';
import type { NamedArguments, Value } from '../../values/value';
import type { Call } from '../parsing/tree';
import { PythonFunction } from '../python-function';
import type { Context } from './context';
import type { Code, Frame } from './frame';
import { compileItems } from './sequences';

/** The native functions and methods that change something. Any function from elsewhere may do so too. */
export const EFFECTFUL: ReadonlySet<string> = new Set(
  `add append appendleft clear difference_update discard extend extendleft insert intersection_update move_to_end next
  pop popitem popleft remove reverse rotate seed setattr setdefault __setitem__ shuffle sleep sort subtract
  symmetric_difference_update update`.split(/\s+/),
);

/** Native functions take their arguments on JavaScript's stack. */
const MAX_ARGUMENTS = 50_000;

export function compileCall(context: Context, node: Call): Code {
  const { callee, positional } = node;
  if (callee.kind === 'name') {
    if (callee.name === 'type' && positional.length === 3) throw new Declined("a class made with 'type'");
    if (EFFECTFUL.has(callee.name)) context.mentions.push(callee.name);
  }
  const target = context.compile(callee);
  const items = compilePositional(context, node);
  const named = node.named.length > 0 ? compileNamed(context, node) : undefined;
  const isEffectful = (callee.kind === 'name' || callee.kind === 'attribute') && EFFECTFUL.has(callee.name);
  return (frame) => {
    const value = target(frame);
    const values = items(frame, value);
    if (values.length > MAX_ARGUMENTS) throw new Declined(`a call with more than ${MAX_ARGUMENTS} arguments`);
    const result = call(value, values, named?.(frame, value));
    if (isEffectful || !isNative(value)) frame.namespace.hasEffects = true;
    return result;
  };
}

function isNative(callee: Value): callee is NativeFunction | PythonFunction | PyType {
  return callee instanceof NativeFunction || callee instanceof PythonFunction || callee instanceof PyType;
}

function label(callee: Value): string {
  if (callee instanceof NativeFunction && callee.owner) return `${callee.owner}.${callee.name}()`;
  return isNative(callee) ? `${callee.name}()` : str(callee);
}

function compilePositional(context: Context, { positional }: Call): (frame: Frame, callee: Value) => Value[] {
  const [only] = positional;
  if (positional.length > 1 || only?.kind !== 'starred') return compileItems(context, positional);
  const code = context.compile(only.value);
  return (frame, callee) => {
    const value = code(frame);
    if (isIterable(value)) return toList(value);
    throw typeError(`${label(callee)} argument after * must be an iterable, not ${typeName(value)}`);
  };
}

function compileNamed(context: Context, { named }: Call): (frame: Frame, callee: Value) => NamedArguments {
  const codes = named.map(({ name, value }) => ({ name, code: context.compile(value) }));
  return (frame, callee) => {
    const result = new Map<string, Value>();
    const add = (name: Value, value: Value): void => {
      if (typeof name !== 'string') throw typeError('keywords must be strings');
      if (result.has(name)) throw typeError(`${label(callee)} got multiple values for keyword argument '${name}'`);
      result.set(name, value);
    };
    for (const { name, code } of codes) {
      const value = code(frame);
      if (name !== undefined) add(name, value);
      else if (isMapping(value)) for (const entry of entriesOf(value)) add(...entry);
      else throw typeError(`${label(callee)} argument after ** must be a mapping, not ${typeName(value)}`);
    }
    return result;
  };
}
