/** From a keyword's `source` argument to an element. */
import type { Host } from '../../engine/host';
import { resolvePath } from '../../text/paths';
import { findAttribute, getAttribute } from '../../values/attributes';
import { PyBytes } from '../../values/bytes';
import { decode } from '../../values/codecs/codecs';
import { entriesOf, PyDict } from '../../values/containers/dict';
import { isPyError, PyError, typeError } from '../../values/errors';
import { getItem } from '../../values/items';
import { length } from '../../values/iterate';
import { PyPath } from '../../values/path';
import { str } from '../../values/repr';
import { robotTypeName } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { parseDocument } from './parsing/parse';
import { XmlElement } from './tree/element';
import { moveNamespacesToAttributes } from './tree/namespaces';

export function toElement(source: Value, lxml: boolean, host: Host): XmlElement {
  if (source instanceof XmlElement) return source;
  if (findAttribute(source, 'attrib') !== undefined) return copyForeign(source, lxml);
  const root = parseSource(source, lxml, host);
  moveNamespacesToAttributes(root);
  return root;
}

/** Tag names come in Clark notation. */
export function parseSource(source: Value, lxml: boolean, host: Host): XmlElement {
  return parseDocument(contentOf(source, host), lxml);
}

function contentOf(source: Value, host: Host): string | Uint8Array {
  if (typeof source === 'string') return /^\s*</.test(source) ? source : readFile(source, host);
  if (source instanceof PyPath) return readFile(source.text, host);
  if (!(source instanceof PyBytes))
    throw typeError(`Expected XML as a string or bytes, or the path of a file, got ${robotTypeName(source)}.`);
  const first = source.data.find((byte) => byte > 0x20);
  return first === 0x3c ? source.data : readFile(decode(source.data, 'utf-8', 'surrogateescape'), host);
}

function readFile(path: string, host: Host): Uint8Array {
  const absolute = resolvePath(host.workingDirectory, path);
  try {
    return host.files.read(absolute);
  } catch (error) {
    if (!isPyError(error, 'OSError')) throw error;
    // Python names the file as it was given.
    throw new PyError(
      error.typeName,
      error.message.replace(absolute, () => path),
    );
  }
}

/** An element that a user's Python code made. Its comments have a function for a tag, and are left out. */
function copyForeign(source: Value, lxml: boolean): XmlElement {
  const copyAlone = (original: Value): XmlElement => {
    const attrib = new PyDict(entriesOf(getAttribute(original, 'attrib')));
    const copy = new XmlElement(str(getAttribute(original, 'tag')), attrib, lxml);
    for (const name of ['text', 'tail']) copy.setAttribute(name, getAttribute(original, name));
    return copy;
  };
  const root = copyAlone(source);
  const pending: [Value, XmlElement][] = [[source, root]];
  for (const [original, parent] of pending) {
    // ElementTree's own elements can be indexed, but have no `__iter__`.
    for (let index = 0; index < length(original); index++) {
      const child = getItem(original, BigInt(index));
      if (typeof getAttribute(child, 'tag') !== 'string') continue;
      const copy = copyAlone(child);
      parent.adopt(copy);
      pending.push([child, copy]);
    }
  }
  return root;
}
