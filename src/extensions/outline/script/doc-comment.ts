import type { Comment, Node } from '@babel/types';

export interface DocComment {
  /** In Robot Framework's documentation syntax, with what `@param`, `@returns`, `@throws` and `@deprecated` say. */
  readonly doc: string;
  /** From `@keyword`. */
  readonly name: string | undefined;
  readonly tags: readonly string[];
  readonly hidden: boolean;
  /** From `@param {type} name`, as written. A name in brackets is optional. */
  readonly parameters: ReadonlyMap<string, { readonly type?: string; readonly optional: boolean }>;
}

const PARAMETER = /^(?:\{(.*?)\}\s+)?(\[)?([\w$.]+)(?:=[^\]]*)?\]?\s*(?:- )?(.*)$/s;

export function isDocComment({ type, value }: Comment): boolean {
  return type === 'CommentBlock' && value.startsWith('*');
}

/** The doc comment right above a node. One that a blank line follows is not about that node. */
export function commentAbove(node: Node): string | undefined {
  const comment = node.leadingComments?.findLast(isDocComment);
  const next = node.leadingComments?.find(({ start = 0 }) => start > (comment?.start ?? 0)) ?? node;
  return comment && (next.loc?.start.line ?? 0) - (comment.loc?.end.line ?? 0) <= 1 ? comment.value : undefined;
}

export function readDocComment(comment = ''): DocComment {
  const text = comment
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*\*? ?/, '').trimEnd())
    .join('\n');
  const [description = '', ...blocks] = `\n${text}`.split(/\n@(?=[a-z])/);
  const valuesOf = (...names: string[]): string[] =>
    blocks.flatMap((block) => {
      const [name = '', ...words] = block.trim().split(/\s+/);
      return names.includes(name) ? [words.join(' ')] : [];
    });
  const parameters = valuesOf('param').map((value) => {
    const [, type, bracket, name = '', about = ''] = PARAMETER.exec(value) ?? [];
    return { name: name.slice(name.lastIndexOf('.') + 1), type, optional: bracket !== undefined, about };
  });
  const paragraphs = [
    ...valuesOf('deprecated').map((note) => `*DEPRECATED* ${note}`.trim()),
    description.trim(),
    section(
      'Args',
      parameters.flatMap(({ name, about }) => (about === '' ? [] : [`${name}: ${about}`])),
    ),
    ...valuesOf('returns', 'return').map((value) => value.replace(/^\{.*?\}\s*/, '').replace(/^(?=.)/, 'Returns: ')),
    section(
      'Raises',
      valuesOf('throws').map((value) =>
        value.replace(/^(?:\{([\w.]+)\} ?)?(?:- )?/, (_, type = 'Error') => `${type}: `),
      ),
    ),
  ];
  return {
    doc: paragraphs.filter((paragraph) => paragraph !== '').join('\n\n'),
    name: valuesOf('keyword').find((name) => name !== ''),
    tags: valuesOf('tags').flatMap((tags) => tags.split(',').map((tag) => tag.trim())),
    hidden: valuesOf('private', 'internal').length > 0,
    parameters: new Map(parameters.map((parameter) => [parameter.name, parameter])),
  };
}

function section(header: string, entries: readonly string[]): string {
  return entries.length === 0 ? '' : [`${header}:`, ...entries].join('\n    ');
}
