import { call } from '../values/call';
import type { NamedArguments, Value } from '../values/value';
import { readAttribute } from './coverage';

export function callMethod(owner: Value, name: string, positional: Value[], named?: NamedArguments): Value {
  return call(readAttribute(owner, name), positional, named);
}
