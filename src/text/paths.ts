/** Paths with `/` as the separator, handled as Python's `posixpath` does. A drive such as `C:/` is a root too. */

const ROOT = /^(?:[A-Za-z]:\/|\/\/(?!\/)|\/)/;

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

/** An absolute part discards what came before it. */
export function joinPath(base: string, ...parts: string[]): string {
  return parts.reduce((path, part) => {
    if (isAbsolute(part)) return part;
    return path === '' || path.endsWith('/') ? path + part : `${path}/${part}`;
  }, base);
}

export function normalizePath(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  const kept: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') kept.push(part);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (root === '') kept.push(part);
  }
  return root + kept.join('/') || '.';
}

export function resolvePath(directory: string, path: string): string {
  return normalizePath(joinPath(directory, path));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function directoryName(path: string): string {
  const head = path.slice(0, path.lastIndexOf('/') + 1);
  let end = head.length;
  while (head[end - 1] === '/') end--;
  return end === 0 || /^[A-Za-z]:\/$/.test(head) ? head : head.slice(0, end);
}

/** `['a/b.c', '.robot']` for `a/b.c.robot`. Dots that start the name do not begin an extension. */
export function splitExtension(path: string): [stem: string, extension: string] {
  const name = baseName(path).replace(/^\.+/, '');
  const dot = name.lastIndexOf('.');
  if (dot < 0) return [path, ''];
  const at = path.length - name.length + dot;
  return [path.slice(0, at), path.slice(at)];
}
