import { isCallable } from '../../values/call';
import { isMapping } from '../../values/containers/dict';
import { ORDERED_DICT_TYPE } from '../../values/containers/ordered-dict';
import { isIterable, isSequence, PyIterator } from '../../values/iterate';
import { typeName } from '../../values/types';
import { PyObject, type Value } from '../../values/value';
import { AbstractType } from '../builtins/reflection';
import { PyModule } from '../module';
import { COUNTER_TYPE } from './counter';
import { DEFAULT_DICT_TYPE } from './default-dict';
import { DEQUE_TYPE } from './deque';
import { namedTuple } from './named-tuple';
import { declineOptions } from './unsupported';

function isSized(value: Value): boolean {
  return isSequence(value) || (value instanceof PyObject && value.length !== undefined);
}

const ABSTRACT_CLASSES: Record<string, (value: Value) => boolean> = {
  Callable: isCallable,
  Collection: (value) => isSized(value) && isIterable(value),
  Generator: (value) => typeName(value) === 'generator',
  Iterable: isIterable,
  Iterator: (value) => value instanceof PyIterator,
  Mapping: isMapping,
  MutableMapping: (value) => isMapping(value) && value.setItem !== undefined,
  MutableSequence: (value) => ['list', 'bytearray', 'deque'].includes(typeName(value)),
  MutableSet: (value) => typeName(value) === 'set',
  Sequence: isSequence,
  Set: (value) => value instanceof PyObject && value.collection === 'set',
  Sized: isSized,
};

export function createCollections(): PyModule {
  const abstract = Object.entries(ABSTRACT_CLASSES).map(
    ([name, includes]) => [name, new AbstractType(name, 'collections.abc', includes)] as const,
  );
  return new PyModule('collections', {
    inPython: {
      abc: new PyModule('collections.abc', { inPython: Object.fromEntries(abstract) }),
      Counter: COUNTER_TYPE,
      OrderedDict: ORDERED_DICT_TYPE,
      defaultdict: DEFAULT_DICT_TYPE,
      deque: DEQUE_TYPE,
      'namedtuple(typename, field_names, *, rename?, defaults?, module?)': (
        name,
        fields,
        rename?,
        defaults = null,
        module?,
      ) => {
        declineOptions('collections.namedtuple', { rename, module });
        return namedTuple(name, fields, defaults);
      },
    },
  });
}
