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
      'escape(s, quote?)': (text, quote = true) =>
        onlyText(text, 'html.escape').replace(
          isTruthy(quote) ? /[&<>"']/g : /[&<>]/g,
          (mark) => ENTITIES[mark] ?? mark,
        ),
    },
  });
}
