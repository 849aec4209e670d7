import { language } from '../analysis/worker';
import type { languages } from '../monaco';
import { fromPosition } from '../positions';

export const signatureHelpProvider: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: [' ', '\t'],

  async provideSignatureHelp({ uri }, position) {
    const signature = await language.ask('signature', uri.path, fromPosition(position));
    if (signature === undefined || signature.parameters.length === 0) return undefined;
    const { label, summary, notes, active } = signature;
    const parameters = signature.parameters.map(
      ([start, end], index): languages.ParameterInformation => ({
        label: [start, end],
        documentation: notes[index] || undefined,
      }),
    );
    return {
      value: {
        signatures: [{ label, documentation: summary, parameters }],
        activeSignature: 0,
        activeParameter: active ?? parameters.length,
      },
      dispose: () => undefined,
    };
  },
};
