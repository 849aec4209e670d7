import { toList } from '../../values/iterate';
import { isTruthy } from '../../values/truth';
import { callMethod } from '../call-method';
import { PyModule } from '../module';

const LOWERCASE = 'abcdefghijklmnopqrstuvwxyz';
const LETTERS = LOWERCASE + LOWERCASE.toUpperCase();
const DIGITS = '0123456789';
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const WHITESPACE = ' \t\n\r\v\f';

export function createString(): PyModule {
  return new PyModule('string', {
    inPython: {
      ascii_lowercase: LOWERCASE,
      ascii_uppercase: LOWERCASE.toUpperCase(),
      ascii_letters: LETTERS,
      digits: DIGITS,
      hexdigits: `${DIGITS}abcdefABCDEF`,
      octdigits: '01234567',
      punctuation: PUNCTUATION,
      whitespace: WHITESPACE,
      printable: DIGITS + LETTERS + PUNCTUATION + WHITESPACE,
      'capwords(s, sep?)': (text, separator = null) => {
        const words = toList(callMethod(text, 'split', [separator])).map((word) => callMethod(word, 'capitalize', []));
        return callMethod(isTruthy(separator) ? separator : ' ', 'join', [words]);
      },
    },
  });
}
