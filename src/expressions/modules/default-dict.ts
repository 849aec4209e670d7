import { call, isCallable } from '../../values/call';
import { PyDict } from '../../values/containers/dict';
import { typeError } from '../../values/errors';
import { repr } from '../../values/repr';
import { builtinType, PyType } from '../../values/types';
import type { Surroundings, Value } from '../../values/value';

export const DEFAULT_DICT_TYPE: PyType = new PyType('defaultdict', {
  module: 'collections',
  base: builtinType('dict'),
  construct: ([factory = null, ...rest], named) => {
    if (factory !== null && !isCallable(factory)) throw typeError('first argument must be callable or None');
    const dict = new DefaultDict(factory);
    dict.update(call(builtinType('dict'), rest, named));
    return dict;
  },
});

class DefaultDict extends PyDict {
  override readonly typeName = 'defaultdict';

  constructor(private readonly factory: Value) {
    super();
  }

  override type(): PyType {
    return DEFAULT_DICT_TYPE;
  }

  override empty(): DefaultDict {
    return new DefaultDict(this.factory);
  }

  override repr(around?: Surroundings): string {
    return `defaultdict(${repr(this.factory)}, ${super.repr(around)})`;
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'default_factory' ? this.factory : undefined;
  }

  override getItem(key: Value): Value {
    if (this.factory !== null && !this.has(key)) this.set(key, call(this.factory, []));
    return super.getItem(key);
  }
}
