import type { KeywordContext } from '../../engine/keywords/context';
import type { Task } from '../../engine/task';
import { CIPHER_PREFIX } from './cipher-text';
import type { Decrypter } from './decrypter';

/** What to do as a suite or a test starts: gives it the plain text of each variable that holds a cipher text. */
export function variableDecryption(decrypt: Decrypter): (context: KeywordContext) => Task<void> {
  // A variable that fails keeps its cipher text, and would fail again in every test.
  const reported = new Set<string>();

  return function* decryptVariables(context): Task<void> {
    const { scopes, test, log } = context.run;
    for (const [, { name, value }] of context.variables.store.visible()) {
      if (typeof value !== 'string' || !value.startsWith(CIPHER_PREFIX) || value === CIPHER_PREFIX) continue;
      const variable = `\${${name}}`;
      try {
        const text = yield* decrypt(value, context);
        if (test) scopes.setTest(variable, text);
        else scopes.setSuite(variable, text);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        const text = `Decrypting variable '${variable}' failed: ${error.message}`;
        if (!reported.has(text)) log.report({ level: 'ERROR', text, source: context.run.suite.model.source });
        reported.add(text);
      }
    }
  };
}
