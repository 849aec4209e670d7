import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { LogLevel } from '../../engine/options/output-options';
import { safeStr } from '../../values/robot-view';
import { Secret } from '../../values/secret';
import type { Value } from '../../values/value';
import { conceal } from './conceal';
import type { Decrypter } from './decrypter';

const DECRYPTION_EXAMPLE = `# A throw-away key, so that this runs anywhere. A project keeps its own in a folder.
Import Library    OperatingSystem
Create File    \${TEMPDIR}/demo-keys/private_key.json
...    {"private_key": "XqSEDH4T38lXELlQxjgR5OVIzht7YtqRoye5XxzJi5dKSrV7h1yczGIj6wVJNLJzzb+0ejgDyNFs0uFO4YG28Qm+/fzb/ZVt", "salt": "RR/j9c5+NE64XqDkTgPbRA==", "ops": 3, "mem": 8192}
Import Library    CryptoLibrary    password=demo    key_path=\${TEMPDIR}/demo-keys    AS    Demo
\${phrase} =    Demo.Get Decrypted Text
...    crypt:oWuRXBNL+2yoe9UqFrTX3Y0i+ldCqJol1Ir8O1r91EYAbDnrSs9NqEe3UuW2sTpXfaDAueppZoz30Oo=
Length Should Be    \${phrase}    11
Log    The log shows \${phrase} as three stars.`;

export function cryptoKeywords(decrypt: Decrypter): LibraryKeyword[] {
  let levelBeforeSuppression: LogLevel | undefined;

  function suppress({ run: { log, scopes } }: KeywordContext, isOn: boolean): void {
    const level = isOn ? 'NONE' : (levelBeforeSuppression ?? log.level);
    levelBeforeSuppression = isOn ? (levelBeforeSuppression ?? log.level) : undefined;
    log.level = level;
    scopes.setGlobal('${LOG_LEVEL}', level);
  }

  return [
    keyword({
      name: 'Get Decrypted Text',
      args: ['cipher_text: str'],
      doc: `Returns the plain text of \`\`cipher_text\`\`, and masks that text for the rest of the run.

The \`\`crypt:\`\` prefix may be left out. The first call unlocks the private key, which takes a second or two.`,
      example: DECRYPTION_EXAMPLE,
      run: ({ cipher_text }, context) => decrypt(cipher_text, context),
    }),
    keyword({
      name: 'Conceal Text In Logs',
      args: ['text'],
      doc: `Masks \`\`text\`\` for the rest of the run, as if it had been decrypted.

Use it for a secret that comes from elsewhere, such as a token. What was logged earlier stays as it is.`,
      example: 'Conceal Text In Logs    %{TOKEN=t0ken}\nLog    Signing in with %{TOKEN=t0ken}.',
      preview(values, context): void {
        for (const text of values) conceal(context, plainText(text));
      },
      // `preview` has done it, before the argument could be logged. A direct call of the method has no such step.
      run: ({ text }, context) => conceal(context, plainText(text)),
    }),
    keyword({
      name: 'Suppress Logging',
      args: ['disable: bool = True'],
      doc: `Stops logging messages until \`Unsuppress Logging\` is called, or at once resumes if \`\`disable\`\` is false.

It sets the log level to NONE. Keywords still get their rows, and a failed test its message.`,
      example: 'Suppress Logging\nLog    This is not logged.\nSuppress Logging    disable=False',
      run: ({ disable }, context) => suppress(context, disable),
    }),
    keyword({
      name: 'Unsuppress Logging',
      args: [],
      doc: 'Goes back to the log level that was in force before `Suppress Logging`.',
      example: 'Suppress Logging\nLog    This is not logged.\nUnsuppress Logging\nLog    This is.',
      run: (_, context) => suppress(context, false),
    }),
  ];
}

/** What a value reads as, also inside a `Secret`. `None` is empty. */
export function plainText(value: Value): string {
  const inner = value instanceof Secret ? value.value : value;
  return typeof inner === 'string' ? inner : inner === null ? '' : safeStr(inner);
}
