import { cachedByText, flatCopy } from '../../text/cache';
import type { IterationNode, KeywordNode, ResultNode, TestNode } from '../events';
import { attribute, attributes, element } from './xml-text';

/** The text of a node's element, around its children and its status. */
export interface XmlParts {
  readonly open: string;
  /** Between the last child and the status. */
  readonly details: string;
  readonly close: string;
  /** `close` after the end of a status that has no message. */
  readonly closeWithStatus: string;
}

const endsOf = cachedByText((name) => ({
  close: ['</', name, '>\n'].join(''),
  closeWithStatus: ['"/>\n</', name, '>\n'].join(''),
}));

function parts(name: string, attributeText = '', details = '', leading = ''): XmlParts {
  const { close, closeWithStatus } = endsOf(name);
  return { open: `<${name}${attributeText}>\n${leading}`, details, close, closeWithStatus };
}

/** For parts that are written many times. */
export function flattened({ open, details, close, closeWithStatus }: XmlParts): XmlParts {
  return { open: flatCopy(open), details: flatCopy(details), close, closeWithStatus };
}

function elements(name: string, texts: readonly string[]): string {
  let text = '';
  for (const each of texts) text += element(name, each);
  return text;
}

function namedElements(name: string, pairs: IterationNode['assign']): string {
  let text = '';
  for (const [key, value] of pairs) text += element(name, value, attribute('name', key));
  return text;
}

function documentation(doc: string): string {
  return doc === '' ? '' : element('doc', doc);
}

function settings({ doc, tags, timeout }: TestNode | KeywordNode): string {
  const limit = timeout ? element('timeout', '', attribute('value', timeout)) : '';
  return documentation(doc) + elements('tag', tags) + limit;
}

function keywordParts(node: KeywordNode, legacy: boolean): XmlParts {
  const attributeText =
    attribute('name', node.name) +
    attribute(legacy ? 'library' : 'owner', node.owner || undefined) +
    attribute('type', node.type === 'KEYWORD' ? undefined : node.type) +
    attribute(legacy ? 'sourcename' : 'source_name', node.sourceName || undefined);
  return parts('kw', attributeText, elements('var', node.assign) + elements('arg', node.args) + settings(node));
}

/** `id` is for a suite or a test. */
export function xmlParts(node: ResultNode, legacy: boolean, id?: string): XmlParts {
  switch (node.type) {
    case 'SUITE': {
      const details = documentation(node.doc) + namedElements('meta', node.metadata);
      return parts('suite', attributes({ id, name: node.name, source: node.source }), details);
    }
    case 'TEST':
      return parts(
        'test',
        attribute('id', id) + attribute('name', node.name) + attribute('line', node.line),
        settings(node),
      );
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN':
      return keywordParts(node, legacy);
    case 'FOR': {
      const { flavor, start, mode, fill } = node;
      const details = elements('var', node.assign) + elements('value', node.values);
      return parts('for', attributes({ flavor, start, mode, fill }), details);
    }
    case 'WHILE': {
      const { condition, limit, onLimit, onLimitMessage } = node;
      return parts('while', attributes({ condition, limit, on_limit: onLimit, on_limit_message: onLimitMessage }));
    }
    case 'ITERATION':
      return parts('iter', '', namedElements('var', node.assign));
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
      return parts('branch', attributes({ type: node.type, condition: node.condition }));
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY': {
      const attributeText = attributes({ type: node.type, pattern_type: node.patternType, assign: node.assign });
      return parts('branch', attributeText, '', elements('pattern', node.patterns));
    }
    case 'GROUP':
      return parts('group', attribute('name', node.name));
    case 'VAR': {
      const { name, scope, separator } = node;
      return parts('variable', attributes({ name, scope, separator }), elements('var', node.values));
    }
    case 'RETURN':
    case 'ERROR':
      return parts(node.type.toLowerCase(), '', elements('value', node.values));
    case 'IF/ELSE ROOT':
      return parts('if');
    case 'TRY/EXCEPT ROOT':
      return parts('try');
    case 'BREAK':
    case 'CONTINUE':
      return parts(node.type.toLowerCase());
  }
}
