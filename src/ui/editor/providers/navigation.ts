import type { Location } from '../../../language/protocol';
import { language } from '../analysis/worker';
import { editor, type languages, Range, Uri } from '../monaco';
import { fromPosition, toRange } from '../positions';
import { revealSource } from '../reveal-source';

export const definitionProvider: languages.DefinitionProvider = {
  provideDefinition: async ({ uri }, position) =>
    toLocations(await language.ask('definitions', uri.path, fromPosition(position))),
};

export const referenceProvider: languages.ReferenceProvider = {
  provideReferences: async ({ uri }, position) =>
    toLocations(await language.ask('references', uri.path, fromPosition(position))),
};

/** Lets Monaco go to a place in another file. */
export const fileOpener: editor.ICodeEditorOpener = {
  openCodeEditor(_source, uri, place = { lineNumber: 1, column: 1 }) {
    if (editor.getModel(uri) === null) return false;
    const { lineNumber, column } = Range.isIRange(place) ? Range.getStartPosition(place) : place;
    revealSource(uri.path, lineNumber, { focus: true, column });
    return true;
  },
};

function toLocations(locations: readonly Location[] = []): languages.Location[] {
  return locations
    .map(({ path, range }) => ({ uri: Uri.file(path), range: toRange(range) }))
    .filter(({ uri }) => editor.getModel(uri) !== null);
}
