import type { NamedArguments, Value } from '../../values/value';
import type { Lambda } from '../parsing/tree';
import { bindSlots, PythonFunction } from '../python-function';
import { type Context, within } from './context';
import type { Code } from './frame';

export function compileLambda(context: Context, { parameters, body, assigned }: Lambda): Code {
  const fallbacks = parameters.map(({ fallback }) => fallback && context.compile(fallback));
  const names = [...parameters.map(({ name }) => name), ...assigned];
  const code = within(context, 'lambda', names, () => context.compile(body));
  const isSimple = parameters.every(({ kind }) => kind === 'ordinary');
  const signature = parameters.map(({ name, kind, fallback }) => ({ name, kind, isOptional: fallback !== undefined }));
  return (parent) => {
    const { namespace } = parent;
    const defaults = fallbacks.map((fallback) => fallback?.(parent));
    return new PythonFunction('<lambda>', (positional: Value[], named?: NamedArguments) => {
      const slots =
        isSimple && positional.length === signature.length && !named?.size
          ? positional.slice()
          : bindSlots('<lambda>', signature, positional, named).map((value, index) =>
              value === undefined ? defaults[index] : value,
            );
      return namespace.interpreter.nested(code, { namespace, parent, slots });
    });
  };
}
