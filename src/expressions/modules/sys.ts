import { NamedTuple } from '../../values/containers/named-tuple';
import { PyModule } from '../module';

/** The version of Python whose behaviour the evaluator has. */
const VERSION = [3n, 14n, 2n, 'final', 0n];

export function createSys(): PyModule {
  return new PyModule('sys', {
    inC: {
      byteorder: 'little',
      // Paths and `os` behave as on Linux wherever the engine runs.
      platform: 'linux',
      maxsize: 2n ** 63n - 1n,
      maxunicode: 0x10ffffn,
      version_info: new NamedTuple('sys.version_info', ['major', 'minor', 'micro', 'releaselevel', 'serial'], VERSION),
      'getdefaultencoding()': () => 'utf-8',
      'getfilesystemencoding()': () => 'utf-8',
    },
  });
}
