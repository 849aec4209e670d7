/** The targets of links inside a library's documentation, named as Robot Framework's Libdoc names them. */

export function typeAnchor(name: string): string {
  return `type-${name}`;
}

export function linkTo(anchor: string): string {
  return `#${encodeURIComponent(anchor.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}

/** The reverse of `linkTo`. A spec file's author may have left a stray `%` in the link. */
export function anchorOf(href: string): string {
  try {
    return decodeURIComponent(href.slice(1));
  } catch {
    return href.slice(1);
  }
}
