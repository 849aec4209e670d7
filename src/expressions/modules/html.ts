import { changeCharacters } from '../../values/text-builder';
import { isTruthy } from '../../values/truth';
import { PyModule } from '../module';
import { onlyText } from './unsupported';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
};

export function createHtml(): PyModule {
  return new PyModule('html', {
    inPython: {
      'escape(s, quote?)': (text, quote = true) => {
        const marks = isTruthy(quote) ? /[&<>"']/g : /[&<>]/g;
        return changeCharacters(onlyText(text, 'html.escape'), (slice) =>
          slice.replace(marks, (mark) => ENTITIES[mark] ?? mark),
        );
      },
    },
  });
}
