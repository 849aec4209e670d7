/** The value of `?codeProject=`: JSON, packed by lz-string. */
import LZString from 'lz-string';
import * as v from 'valibot';
import { DataError } from '../../../engine/errors';
import { pastLimit, tooLong } from '../limits';
import { checkShape, FILE_FIELDS, type PlaygroundProject, SHARED_FIELDS } from './playground-project';

/** Unpacking can take the square of a link's length in time and memory. */
const MAX_LINK_LENGTH = 50_000;
const MAX_UNPACKED_LENGTH = 5_000_000;

const CodeProject = v.object({
  ...SHARED_FIELDS,
  files: v.array(v.object({ ...FILE_FIELDS, content: v.nullish(v.string(), '') })),
  /** The files are only those that differ from the example of the same name. */
  derivedProject: v.nullish(v.boolean(), false),
});

/** Throws a DataError that says what is wrong with the link. */
export function readCodeProject(packed: string): PlaygroundProject & { readonly derivedProject: boolean } {
  if (packed.length > MAX_LINK_LENGTH) throw tooLong(MAX_LINK_LENGTH);
  const text = decompress(packed);
  if (text.length > MAX_UNPACKED_LENGTH) throw pastLimit(MAX_UNPACKED_LENGTH, 'characters');
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!json.success) throw new DataError('It is cut off or damaged. Ask the sender for the whole link.');
  return { ...checkShape(CodeProject, json.output, 'It does not hold a project'), remarks: [] };
}

/** For damaged input lz-string returns null, returns nothing or throws, by chance. */
function decompress(packed: string): string {
  try {
    return LZString.decompressFromEncodedURIComponent(packed) ?? '';
  } catch {
    return '';
  }
}
