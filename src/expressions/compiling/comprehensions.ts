import { PyDict } from '../../values/containers/dict';
import { ListBuilder } from '../../values/containers/list-builder';
import { PySet } from '../../values/containers/set';
import { isPyError, PyError } from '../../values/errors';
import { identityOf } from '../../values/hash';
import { iterate, iterateToKeep, PyIterator } from '../../values/iterate';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import type { Comprehension } from '../parsing/tree';
import { type Context, within } from './context';
import type { Code, Frame, Store } from './frame';
import { compileTarget, namesIn } from './targets';

interface Loop {
  readonly store: Store;
  readonly conditions: readonly Code[];
  readonly inner: { readonly iterable: Code; readonly loop: Loop } | undefined;
}

class PyGenerator extends PyIterator {
  override repr(): string {
    return `<generator object <genexpr> at 0x${identityOf(this).toString(16)}>`;
  }
}

export function compileComprehension(context: Context, node: Comprehension): Code {
  const { result, clauses } = node;
  // The first iterable is evaluated at once, and outside the comprehension's scope.
  const outermost = context.compile(clauses[0].iterable);
  const names = clauses.flatMap(({ target }) => namesIn(target));
  const [loop, key, element] = within(
    context,
    result === 'generator' ? 'generator' : 'inline',
    names,
    () =>
      [compileLoop(context, clauses), node.key && context.compile(node.key), context.compile(node.element)] as const,
  );
  const keepsAll = result !== 'generator' && !loop.inner && loop.conditions.length === 0;
  return (parent) => {
    const items = (keepsAll ? iterateToKeep : iterate)(outermost(parent));
    const frame: Frame = { namespace: parent.namespace, parent, slots: [] };
    if (result === 'generator') return new PyGenerator('generator', generate(loop, items, frame, element));
    if (key) {
      const dict = new PyDict();
      // The values are listed only to hold them to the limits.
      const values = new ListBuilder();
      run(loop, items, frame, () => {
        const [name, value] = [key(frame), element(frame)];
        const { size } = dict;
        dict.set(name, value);
        if (dict.size > size) values.add(value);
      });
      return dict;
    }
    const builder = new ListBuilder();
    run(loop, items, frame, () => builder.add(element(frame)));
    return result === 'set' ? new PySet(builder.items) : builder.items;
  };
}

function compileLoop(context: Context, [clause, next, ...rest]: Comprehension['clauses']): Loop {
  return {
    store: compileTarget(context, clause.target),
    conditions: clause.conditions.map((condition) => context.compile(condition)),
    inner: next && { iterable: context.compile(next.iterable), loop: compileLoop(context, [next, ...rest]) },
  };
}

function accepts({ store, conditions }: Loop, item: Value, frame: Frame): boolean {
  store(frame, item);
  for (const condition of conditions) if (!isTruthy(condition(frame))) return false;
  return true;
}

function run(loop: Loop, items: Iterable<Value>, frame: Frame, collect: () => void): void {
  const { inner } = loop;
  for (const item of items) {
    if (!accepts(loop, item, frame)) continue;
    if (inner) run(inner.loop, iterate(inner.iterable(frame)), frame, collect);
    else collect();
  }
}

/** The lazy twin of `run`. Lists keep to `run` because generators are several times slower. */
function* generate(loop: Loop, items: Iterable<Value>, frame: Frame, element: Code): Generator<Value, void> {
  const { inner } = loop;
  try {
    for (const item of items) {
      if (!accepts(loop, item, frame)) continue;
      if (inner) yield* generate(inner.loop, iterate(inner.iterable(frame)), frame, element);
      else yield element(frame);
    }
  } catch (error) {
    throw isPyError(error, 'StopIteration') ? new PyError('RuntimeError', 'generator raised StopIteration') : error;
  }
}
