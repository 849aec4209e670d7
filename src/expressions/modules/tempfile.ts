import type { Interpreter } from '../interpreter';
import { PyModule } from '../module';

export function createTempfile({ world }: Interpreter): PyModule {
  return new PyModule('tempfile', { inPython: { 'gettempdir()': () => world.tempDirectory } });
}
