import { deepCopy, shallowCopy } from '../../values/copy';
import { PyModule } from '../module';
import { declineOptions } from './unsupported';

export function createCopy(): PyModule {
  return new PyModule('copy', {
    inPython: {
      'copy(x)': shallowCopy,
      'deepcopy(x, memo?)': (value, memo?) => {
        declineOptions('copy.deepcopy', { memo });
        return deepCopy(value);
      },
    },
  });
}
