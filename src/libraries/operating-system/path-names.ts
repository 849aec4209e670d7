import { keyword } from '../../engine/keywords/declare';
import { baseName, directoryName, joinPath, splitExtension } from '../../text/paths';
import { PyTuple } from '../../values/containers/tuple';
import { stripEnd } from '../../values/strings/trim';
import { normalizeUserPath } from './locate';

export const pathNameKeywords = [
  keyword({
    name: 'Join Path',
    args: ['base: str', '*parts: str'],
    doc: 'Joins parts into one normalized path.\n\nA part that is absolute discards those before it.',
    example: '${path} =    Join Path    shop    menus/    tea.txt\nShould Be Equal    ${path}    shop/menus/tea.txt',
    run: ({ base, parts }, { host }) => normalizeUserPath(host, joinPath(base, ...parts)),
  }),
  keyword({
    name: 'Join Paths',
    args: ['base: str', '*paths: str'],
    doc: 'Returns a list with each of the paths joined to the base, as `Join Path` would join it.',
    example:
      '@{paths} =    Join Paths    menus    tea.txt    cake.txt\nShould Be Equal    ${paths}[1]    menus/cake.txt',
    run: ({ base, paths }, { host }) => paths.map((path) => normalizeUserPath(host, joinPath(base, path))),
  }),
  keyword({
    name: 'Normalize Path',
    args: ['path: str', 'case_normalize=False'],
    doc:
      'Returns a path in its simplest form.\n\n' +
      'It drops ``.``, ``name/..`` and needless slashes, and turns a leading ``~`` into the home directory. ' +
      '``case_normalize`` changes nothing here, because Robopad treats paths as Linux does.',
    example: '${path} =    Normalize Path    shop//old/../menu.txt\nShould Be Equal    ${path}    shop/menu.txt',
    run: ({ path }, { host }) => normalizeUserPath(host, path),
  }),
  keyword({
    name: 'Split Path',
    args: ['path: str'],
    doc: 'Returns the directory and the last name of a path, after normalizing it.',
    example: '${directory}    ${name} =    Split Path    shop/menus/tea.txt\nShould Be Equal    ${name}    tea.txt',
    run({ path }, { host }) {
      const normalized = normalizeUserPath(host, path);
      return new PyTuple([directoryName(normalized), baseName(normalized)]);
    },
  }),
  keyword({
    name: 'Split Extension',
    args: ['path: str'],
    doc:
      'Returns a path without its extension, and the extension without its dot.\n\n' +
      'The path is normalized first. Dots at the start or the end of a name do not begin an extension, and a name ' +
      'that has none gives an empty string.',
    example: '${stem}    ${extension} =    Split Extension    menus/tea.txt\nShould Be Equal    ${extension}    txt',
    run({ path }, { host }) {
      const normalized = normalizeUserPath(host, path);
      const [stem, extension] = splitExtension(stripEnd(normalized, '.'));
      return new PyTuple(extension ? [stem, normalized.slice(stem.length + 1)] : [normalized, '']);
    },
  }),
];
