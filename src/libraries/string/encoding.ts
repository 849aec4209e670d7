/** Telling strings from bytes, and going between them. */
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { expectBytes, PyBytes } from '../../values/bytes';
import { decode, encode } from '../../values/codecs/codecs';
import { repr } from '../../values/repr';
import { robotTypeName } from '../../values/robot-view';
import { typeName } from '../../values/types';
import { plainOf, type Value } from '../../values/value';
import { OWN_MESSAGE_ARGUMENT, OWN_MESSAGE_DOC } from '../assertion-message';

const CODEC_ARGUMENTS = ['encoding: str', 'errors: str = strict'] as const;
const CHECK_ARGUMENTS = ['item: object', OWN_MESSAGE_ARGUMENT] as const;
const ERRORS_DOC =
  '``errors`` says what happens to data that does not fit the encoding: ``strict`` fails, ``ignore`` drops it and ``replace`` puts a placeholder there.';

export const encodingKeywords = [
  keyword({
    name: 'Encode String To Bytes',
    args: ['string: str', ...CODEC_ARGUMENTS],
    doc: `Returns the bytes that stand for a string in an encoding such as \`\`UTF-8\`\`.\n\n${ERRORS_DOC}`,
    example: '${bytes} =    Encode String To Bytes    café    UTF-8\nLength Should Be    ${bytes}    5',
    run: ({ string, encoding, errors }) => new PyBytes(encode(string, encoding, errors)),
  }),
  keyword({
    name: 'Decode Bytes To String',
    args: ['bytes: bytes', ...CODEC_ARGUMENTS],
    doc: `Returns the string that bytes stand for in an encoding such as \`\`UTF-8\`\`.\n\n${ERRORS_DOC}`,
    example: '${text} =    Decode Bytes To String    caf\\xc3\\xa9    UTF-8\nShould Be Equal    ${text}    café',
    run: ({ bytes, encoding, errors }) => decode(expectBytes(bytes).data, encoding, errors),
  }),
  keyword({
    name: 'Should Be String',
    args: CHECK_ARGUMENTS,
    doc: `Fails unless the item is a string. Bytes are not one.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Be String    42',
    run: expectString,
  }),
  keyword({
    name: 'Should Be Unicode String',
    args: CHECK_ARGUMENTS,
    doc: 'An older name for `Should Be String`.',
    example: 'Should Be Unicode String    café',
    run: expectString,
  }),
  keyword({
    name: 'Should Not Be String',
    args: CHECK_ARGUMENTS,
    doc: `Fails if the item is a string.\n\n${OWN_MESSAGE_DOC}`,
    example: 'Should Not Be String    ${42}',
    run({ item, msg }) {
      if (typeof plainOf(item) === 'string') throw new KeywordFailure(msg || `${repr(item)} is a string.`);
    },
  }),
  keyword({
    name: 'Should Be Byte String',
    args: CHECK_ARGUMENTS,
    doc: `Fails unless the item is bytes.\n\n${OWN_MESSAGE_DOC}`,
    example: "Should Be Byte String    ${{b'tea'}}",
    run({ item, msg }) {
      if (typeName(item) !== 'bytes') throw new KeywordFailure(msg || `${repr(item)} is not a byte string.`);
    },
  }),
];

function expectString({ item, msg }: { item: Value; msg: string | null }): undefined {
  if (typeof plainOf(item) === 'string') return;
  throw new KeywordFailure(msg || `${repr(item)} is ${robotTypeName(item)}, not a string.`);
}
