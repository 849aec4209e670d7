import { PyModule } from '../module';

/** Only the version is native. The rest of the package is written in Python. */
export function createRobot(): PyModule {
  return new PyModule('robot', { inPython: { __version__: '7.4.2' } });
}
