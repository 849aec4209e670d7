/** The value of `?codeProject=`: JSON, packed by lz-string. */
import LZString from 'lz-string';
import * as v from 'valibot';
import { DataError } from '../../../engine/errors';
import { LIMITS, pastLimit, tooLong } from '../limits';
import { checkShape, FILE_FIELDS, type PlaygroundProject, SHARED_FIELDS } from './playground-project';
import { unpackedLength } from './unpacked-length';

const CodeProject = v.object({
  ...SHARED_FIELDS,
  files: v.array(v.object({ ...FILE_FIELDS, content: v.nullish(v.string(), '') })),
  /** The files are only those that differ from the example of the same name. */
  derivedProject: v.nullish(v.boolean(), false),
});

/** Throws a DataError that says what is wrong with the link. */
export function readCodeProject(packed: string): PlaygroundProject & { readonly derivedProject: boolean } {
  if (packed.length > LIMITS.linkCharacters) throw tooLong();
  const length = unpackedLength(packed) ?? 0;
  if (length > LIMITS.unpackedBytes) throw pastLimit(LIMITS.unpackedBytes, 'bytes');
  const text = length > 0 ? LZString.decompressFromEncodedURIComponent(packed) : '';
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!json.success) throw new DataError('It is cut off or damaged. Ask the sender for the whole link.');
  return { ...checkShape(CodeProject, json.output, 'It does not hold a project'), remarks: [] };
}
