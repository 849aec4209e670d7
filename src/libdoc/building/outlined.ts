import type { LibraryOutline, OutlinedType } from '../../extensions/outline/outline';
import { findDocFormat, type LibraryDoc } from '../model';
import { type Documentable, STANDARD_VOCABULARY } from './keywords';
import { documentLibrary } from './library';

/** Documents a library from what its source shows. `keywords` may hold more than the outline does. */
export function documentOutline(outline: LibraryOutline, keywords: readonly Documentable[]): LibraryDoc {
  const { name, doc, version, scope, source, line, args, initDoc } = outline;
  return documentLibrary(
    { name, doc, version, scope, source, line, args, initDoc, keywords, format: findDocFormat(outline.docFormat) },
    { typeDoc: (type: OutlinedType) => type.own ?? STANDARD_VOCABULARY.typeDoc(type) },
  );
}
