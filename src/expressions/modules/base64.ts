import { toBase64 } from '../../text/base64';
import { expectBytes, PyBytes } from '../../values/bytes';
import { PyError, typeError, valueError } from '../../values/errors';
import { checkTextLength } from '../../values/limits';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import { PyModule } from '../module';
import { declineOptions } from './unsupported';

export function createBase64(): PyModule {
  return new PyModule('base64', {
    inPython: {
      'b64encode(s, altchars?)': (data, altchars?) => {
        declineOptions('base64.b64encode', { altchars });
        return PyBytes.fromLatin1(encode(data));
      },
      'b64decode(s, altchars?, validate?)': (data, altchars?, validate?) => {
        declineOptions('base64.b64decode', { altchars, validate });
        return decode(encodedText(data));
      },
      'standard_b64encode(s)': (data) => PyBytes.fromLatin1(encode(data)),
      'standard_b64decode(s)': (data) => decode(encodedText(data)),
      'urlsafe_b64encode(s)': (data) => PyBytes.fromLatin1(encode(data).replaceAll('+', '-').replaceAll('/', '_')),
      'urlsafe_b64decode(s)': (data) => decode(encodedText(data).replaceAll('-', '+').replaceAll('_', '/')),
    },
  });
}

function encode(data: Value): string {
  const bytes = expectBytes(data);
  checkTextLength((bytes.data.length / 3) * 4);
  return toBase64(bytes.data);
}

function encodedText(data: Value): string {
  if (data instanceof PyBytes) return data.toLatin1();
  if (typeof data !== 'string') {
    throw typeError(`argument should be a bytes-like object or ASCII string, not '${typeName(data)}'`);
  }
  if (/[\x80-\uffff]/.test(data)) throw valueError('string argument should contain only ASCII characters');
  return data;
}

/** As Python does by default: skips foreign characters, and stops at the first complete padding. */
function decode(text: string): PyBytes {
  let digits = '';
  for (const [run] of text.replace(/[^A-Za-z\d+/=]/g, '').matchAll(/=+|[^=]+/g)) {
    const open = digits.length % 4;
    if (!run.startsWith('=')) digits += run;
    else if (open >= 2 && open + run.length >= 4) return PyBytes.fromLatin1(atob(digits));
  }
  if (digits.length % 4 === 0) return PyBytes.fromLatin1(atob(digits));
  const excess = `number of data characters (${digits.length}) cannot be 1 more than a multiple of 4`;
  throw new PyError(
    'Error',
    digits.length % 4 === 1 ? `Invalid base64-encoded string: ${excess}` : 'Incorrect padding',
  );
}
