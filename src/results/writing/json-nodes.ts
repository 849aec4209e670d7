import type { IterationNode, KeywordNode, ResultNode, TestNode } from '../events';

type Field = string | number | readonly string[] | undefined;

/** Each as `"name":value,` on a line of its own, unless it is `undefined`. */
function members(fields: Readonly<Record<string, Field>>): string {
  let text = '';
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) text += `"${name}":${JSON.stringify(value)},\n`;
  }
  return text;
}

function unlessEmpty<Value extends string | readonly string[]>(value: Value | undefined): Value | undefined {
  return value?.length ? value : undefined;
}

function pairsMember(name: string, pairs: IterationNode['assign']): string {
  return `"${name}":{${pairs.map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(',')}},\n`;
}

function settings({ doc, tags, timeout }: TestNode | KeywordNode): Record<string, Field> {
  return { doc: unlessEmpty(doc), tags: unlessEmpty(tags), timeout: unlessEmpty(timeout) };
}

/** The members of a node's object that go between its children and its status. */
export function jsonDetails(node: ResultNode): string {
  switch (node.type) {
    case 'SUITE': {
      const metadata = node.metadata.length > 0 ? pairsMember('metadata', node.metadata) : '';
      return members({ name: node.name, doc: unlessEmpty(node.doc) }) + metadata + members({ source: node.source });
    }
    case 'TEST':
      // Robot Framework leaves an empty name out too, although its schema asks for one.
      return members({ name: unlessEmpty(node.name), ...settings(node), lineno: node.line });
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN':
      return members({
        name: node.name,
        owner: unlessEmpty(node.owner),
        source_name: unlessEmpty(node.sourceName),
        args: unlessEmpty(node.args),
        assign: unlessEmpty(node.assign),
        ...settings(node),
      });
    case 'FOR': {
      const { flavor, fill, assign, values } = node;
      return members({ flavor, start: unlessEmpty(node.start), mode: unlessEmpty(node.mode), fill, assign, values });
    }
    case 'WHILE':
      return members({
        condition: unlessEmpty(node.condition),
        limit: unlessEmpty(node.limit),
        on_limit: unlessEmpty(node.onLimit),
        on_limit_message: unlessEmpty(node.onLimitMessage),
      });
    case 'ITERATION':
      return pairsMember('assign', node.assign);
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
      return members({ condition: unlessEmpty(node.condition) });
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY':
      return members({
        patterns: unlessEmpty(node.patterns),
        pattern_type: unlessEmpty(node.patternType),
        assign: unlessEmpty(node.assign),
      });
    case 'GROUP':
      return members({ name: node.name });
    case 'VAR':
      return members({
        name: node.name,
        scope: unlessEmpty(node.scope),
        separator: node.separator,
        value: node.values,
      });
    case 'RETURN':
      return members({ values: unlessEmpty(node.values) });
    case 'ERROR':
      return members({ values: node.values });
    case 'IF/ELSE ROOT':
    case 'TRY/EXCEPT ROOT':
    case 'BREAK':
    case 'CONTINUE':
      return '';
  }
}
