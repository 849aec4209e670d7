import type { LazyPackages } from '../../engine/host';
import { isDataVariableFile } from '../../engine/variables/files/read-variables';
import { cachedByIdentity } from '../../text/cache';
import type { ImportContents, ImportReader } from './import-readers';

/** Reads the names in JSON and YAML variable files. JSON is YAML too, which gives both their line numbers. */
export function dataFileReader(yaml: LazyPackages['yaml']): ImportReader {
  const read = cachedByIdentity(({ text }: { readonly text: string }): ImportContents => {
    const lineCounter = new yaml.LineCounter();
    const { contents, errors } = yaml.parseDocument(text, { lineCounter, uniqueKeys: false });
    if (!yaml.isMap(contents)) return { partial: true };
    const variables = contents.items.flatMap(({ key }) =>
      yaml.isScalar(key) ? [{ name: String(key.value), line: lineCounter.linePos(key.range?.[0] ?? 0).line }] : [],
    );
    return { variables, partial: errors.length > 0 || variables.some(({ name }) => name === '<<') };
  });
  return ({ type, file }) => (type === 'VARIABLES' && file && isDataVariableFile(file.path) ? read(file) : undefined);
}
