import { call } from '../../values/call';
import { typeError } from '../../values/errors';
import { isIterable, iterate } from '../../values/iterate';
import { PyModule } from '../module';

export function createFunctools(): PyModule {
  return new PyModule('functools', {
    inC: {
      'reduce(function, iterable, /, initial?)': (combine, items, initial?) => {
        if (!isIterable(items)) throw typeError('reduce() arg 2 must support iteration');
        let result = initial;
        for (const item of iterate(items)) result = result === undefined ? item : call(combine, [result, item]);
        if (result === undefined) throw typeError('reduce() of empty iterable with no initial value');
        return result;
      },
    },
  });
}
