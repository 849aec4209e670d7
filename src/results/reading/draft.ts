import { flatCopy } from '../../text/cache';
import { normalizeTags } from '../../text/tags';
import type { ResultNode, Status, Timestamp } from '../events';
import { FOR_FLAVORS } from '../events';

export type NodeType = ResultNode['type'];

/** What is known so far of a node that is being read. */
export class Draft {
  status: Status = 'FAIL';
  message = '';
  time: Timestamp | undefined;
  elapsed: number | undefined;
  /** Names and values in turn, under the names that output.json uses. A list's name comes once for each item. */
  readonly fields: string[] = [];
  /** A suite's metadata or an iteration's variables. */
  pairs: [name: string, value: string][] | undefined;

  constructor(public type: NodeType) {}

  set(name: string, value: string): void {
    this.fields.push(name, value);
  }

  addPair(name: string, value: string): void {
    if (this.pairs) this.pairs.push([flatCopy(name), flatCopy(value)]);
    else this.pairs = [[flatCopy(name), flatCopy(value)]];
  }

  all(name: string): string[] {
    return this.fields.filter((_, index) => index % 2 === 1 && this.fields[index - 1] === name);
  }

  text(name: string): string {
    return this.last(name) ?? '';
  }

  private last(name: string): string | undefined {
    for (let index = this.fields.length - 2; index >= 0; index -= 2) {
      if (this.fields[index] === name) return this.fields[index + 1];
    }
    return undefined;
  }

  /** `{ [property]: value }` for each of the named fields that the file has. */
  optional<Property extends string>(names: Record<Property, string>): Partial<Record<Property, string>> {
    const present: Partial<Record<Property, string>> = {};
    for (const property in names) {
      const value = this.last(names[property]);
      if (value !== undefined) present[property] = value;
    }
    return present;
  }
}

export function toNode(draft: Draft, rpa: boolean): ResultNode {
  const { type } = draft;
  switch (type) {
    case 'SUITE': {
      const source = draft.optional({ source: 'source' });
      return { type, name: draft.text('name'), doc: draft.text('doc'), metadata: draft.pairs ?? [], rpa, ...source };
    }
    case 'TEST': {
      const line = Number.parseInt(draft.text('lineno'), 10);
      return { type, ...settings(draft), ...(Number.isSafeInteger(line) && { line }) };
    }
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN': {
      const names = draft.optional({ owner: 'owner', sourceName: 'source_name' });
      return { type, ...settings(draft), ...names, args: draft.all('args'), assign: draft.all('assign') };
    }
    case 'FOR': {
      const flavor = FOR_FLAVORS.find((known) => known === draft.text('flavor')) ?? 'IN';
      const options = draft.optional({ start: 'start', mode: 'mode', fill: 'fill' });
      return { type, flavor, assign: draft.all('assign'), values: draft.all('values'), ...options };
    }
    case 'WHILE': {
      const onLimit = draft.optional({ onLimit: 'on_limit', onLimitMessage: 'on_limit_message' });
      return { type, ...draft.optional({ condition: 'condition', limit: 'limit' }), ...onLimit };
    }
    case 'ITERATION':
      return { type, assign: draft.pairs ?? [] };
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
      return { type, ...draft.optional({ condition: 'condition' }) };
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY': {
      const options = draft.optional({ patternType: 'pattern_type', assign: 'assign' });
      return { type, patterns: draft.all('patterns'), ...options };
    }
    case 'GROUP':
      return { type, name: draft.text('name') };
    case 'VAR': {
      const options = draft.optional({ scope: 'scope', separator: 'separator' });
      return { type, name: draft.text('name'), values: draft.all('value'), ...options };
    }
    case 'RETURN':
    case 'ERROR':
      return { type, values: draft.all('values') };
    case 'IF/ELSE ROOT':
    case 'TRY/EXCEPT ROOT':
    case 'BREAK':
    case 'CONTINUE':
      return { type };
  }
}

function settings(draft: Draft): { name: string; doc: string; tags: string[]; timeout?: string } {
  const tags = normalizeTags(draft.all('tags'));
  return { name: draft.text('name'), doc: draft.text('doc'), tags, ...draft.optional({ timeout: 'timeout' }) };
}
