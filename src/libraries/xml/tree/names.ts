export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** A prefix, empty for the default namespace, and the namespace that it stands for. */
export type Declaration = readonly [prefix: string, namespace: string];

/** Splits a name in Clark notation, `{namespace}local`. */
export function splitName(name: string): [namespace: string, local: string] {
  const end = name.startsWith('{') ? name.lastIndexOf('}') : -1;
  return end < 0 ? ['', name] : [name.slice(1, end), name.slice(end + 1)];
}

export function clarkName(namespace: string, local: string): string {
  return namespace ? `{${namespace}}${local}` : local;
}

export function prefixedName(prefix: string, local: string): string {
  return prefix ? `${prefix}:${local}` : local;
}

/** The prefixes in force on the way down a tree. Looking one up takes the same time at any depth. */
export class NamespaceScope {
  readonly #namespaces = new Map([['xml', [XML_NAMESPACE]]]);
  readonly #prefixes = new Map([[XML_NAMESPACE, ['xml']]]);

  enter(declarations: readonly Declaration[]): void {
    for (const [prefix, namespace] of declarations) {
      push(this.#namespaces, prefix, namespace);
      push(this.#prefixes, namespace, prefix);
    }
  }

  leave(declarations: readonly Declaration[]): void {
    for (const [prefix, namespace] of declarations) {
      this.#namespaces.get(prefix)?.pop();
      this.#prefixes.get(namespace)?.pop();
    }
  }

  namespaceOf(prefix: string): string | undefined {
    return this.#namespaces.get(prefix)?.at(-1);
  }

  /** An attribute cannot use the default namespace. */
  prefixOf(namespace: string, forAttribute: boolean): string | undefined {
    return this.#prefixes
      .get(namespace)
      ?.findLast((prefix) => (prefix !== '' || !forAttribute) && this.namespaceOf(prefix) === namespace);
  }
}

function push(stacks: Map<string, string[]>, key: string, item: string): void {
  const stack = stacks.get(key);
  if (stack) stack.push(item);
  else stacks.set(key, [item]);
}
