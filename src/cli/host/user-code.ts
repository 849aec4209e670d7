import type { Host } from '../../engine/host';
import { resolvePythonPath } from '../../engine/options/option-paths';
import type { SessionSetup } from '../../extensions/python/session';

/** How users' libraries, listeners and modifiers are found and run on this computer. */
export function userCodeSetup(host: Host, pythonPath: readonly string[], print: SessionSetup['print']): SessionSetup {
  return {
    host,
    searchPath: resolvePythonPath(pythonPath, host),
    startPython: async () => (await import('./node-python')).startPython(),
    print,
  };
}
