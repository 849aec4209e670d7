import { expectBytes, PyBytes } from '../../values/bytes';
import { entriesOf, isMapping } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { isIterable, toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { joinShown } from '../../values/text-builder';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { callMethod } from '../call-method';
import { PyModule } from '../module';
import { declineOptions, onlyText } from './unsupported';

export function createUrllib(): PyModule {
  const parse = new PyModule('urllib.parse', {
    inPython: {
      'quote(string, safe?, encoding?, errors?)': (text, safe = '/', encoding?, errors?) => {
        declineOptions('urllib.parse.quote', { encoding, errors });
        return quote(text, onlyText(safe, 'urllib.parse.quote'));
      },
      'quote_plus(string, safe?, encoding?, errors?)': (text, safe = '', encoding?, errors?) => {
        declineOptions('urllib.parse.quote_plus', { encoding, errors });
        return quotePlus(text, onlyText(safe, 'urllib.parse.quote_plus'));
      },
      'unquote(string, encoding?, errors?)': (text, encoding?, errors?) => {
        declineOptions('urllib.parse.unquote', { encoding, errors });
        return unquote(onlyText(text, 'urllib.parse.unquote'));
      },
      'unquote_plus(string, encoding?, errors?)': (text, encoding?, errors?) => {
        declineOptions('urllib.parse.unquote_plus', { encoding, errors });
        return unquote(onlyText(text, 'urllib.parse.unquote_plus').replaceAll('+', ' '));
      },
      'urlencode(query, doseq?, safe?, encoding?, errors?, quote_via?)': (
        query,
        spreads = false,
        safe = '',
        encoding?,
        errors?,
        via?,
      ) => {
        declineOptions('urllib.parse.urlencode', { encoding, errors, quote_via: via });
        return encodeQuery(query, isTruthy(spreads), onlyText(safe, 'urllib.parse.urlencode'));
      },
    },
  });
  return new PyModule('urllib', { inPython: { parse } });
}

function quote(text: Value, safe: string): string {
  const { data } =
    text instanceof PyBytes ? text : expectBytes(callMethod(onlyText(text, 'urllib.parse.quote'), 'encode', []));
  const encodeByte = (byte: number): string => {
    const character = String.fromCharCode(byte);
    const isKept = byte < 128 && (/[\w.~-]/.test(character) || safe.includes(character));
    return isKept ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  };
  return joinShown(data, '', encodeByte);
}

function quotePlus(text: Value, safe: string): string {
  return quote(text, `${safe} `).replaceAll(' ', '+');
}

function unquote(text: string): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decoder.decode(Uint8Array.from(run.slice(1).split('%'), (digits) => Number.parseInt(digits, 16))),
  );
}

function encodeQuery(query: Value, spreads: boolean, safe: string): string {
  const isPair = (item: Value): boolean => item instanceof PyTuple && item.items.length === 2;
  if (!isMapping(query) && !(Array.isArray(query) && query.every(isPair))) {
    throw new Declined("'urllib.parse.urlencode' of something other than a mapping or a list of pairs");
  }
  const encode = (value: Value): string => quotePlus(value instanceof PyBytes ? value : str(value), safe);
  const fields = [...entriesOf(query)].flatMap(([key, value]) => {
    const isMany = spreads && isIterable(value) && typeof value !== 'string' && !(value instanceof PyBytes);
    return (isMany ? toList(value) : [value]).map((item) => `${encode(key)}=${encode(item)}`);
  });
  return fields.join('&');
}
