/** Reads the values of output.json, or of the bare suite that Robot Framework 7.0 and 7.1 wrote. */
import type { LogMessage } from '../events';
import { isStepType } from '../nesting';
import { Draft, type NodeType } from './draft';
import { refuse } from './errors';
import type { JsonHandler, JsonScalar } from './json-scanner';
import { type ResultBuilder, toElapsed, toLevel, toStatus } from './result-builder';

/** An object. Its row is opened only when it is needed, since `type` may not be its first member. */
interface Item {
  readonly kind: 'item';
  readonly draft: Draft;
  role: 'file' | 'node' | 'message' | 'error';
  isOpen: boolean;
}

type Context =
  | Item
  | { readonly kind: 'children'; readonly type: NodeType }
  | { readonly kind: 'errors' }
  | { readonly kind: 'list'; readonly draft: Draft; readonly name: string }
  | { readonly kind: 'pairs'; readonly draft: Draft }
  | { readonly kind: 'ignored' };

const IGNORED: Context = { kind: 'ignored' };
const CHILD_LISTS = new Map<string, NodeType>([
  ['body', 'KEYWORD'],
  ['tests', 'TEST'],
  ['suites', 'SUITE'],
]);
const NOT_A_RESULT = 'The file is JSON, but not the result of a run';

export class JsonReader implements JsonHandler {
  private readonly contexts: Context[] = [];
  private hasStatus = false;

  constructor(private readonly builder: ResultBuilder) {}

  open(key: string | undefined, isArray: boolean): void {
    const parent = this.contexts.at(-1);
    this.contexts.push(parent === undefined ? item('SUITE', 'file') : this.contextIn(parent, key ?? '', isArray));
  }

  close(): void {
    const context = this.contexts.pop();
    if (context?.kind !== 'item') return;
    const { builder } = this;
    if (context.role === 'message') builder.log(this.message(context.draft));
    else if (context.role === 'error') builder.addError(this.message(context.draft));
    else if (context.role === 'node' || context.isOpen) {
      this.openRow(context);
      builder.close();
    }
    if (context.role !== 'file') return;
    if (builder.store.size === 0) refuse(`${NOT_A_RESULT}: it has no suite.`);
    if (!this.hasStatus) refuse(`${NOT_A_RESULT}: its suite has no statuses, so it has yet to be run.`);
  }

  scalar(key: string | undefined, value: JsonScalar): void {
    const context = this.contexts.at(-1);
    if (value === null || context === undefined) return;
    if (context.kind === 'item') this.readMember(context, key ?? '', value);
    else if (context.kind === 'list') context.draft.set(context.name, String(value));
    else if (context.kind === 'pairs') context.draft.addPair(key ?? '', String(value));
  }

  private contextIn(parent: Context, key: string, isArray: boolean): Context {
    if (parent.kind === 'item') return isArray ? this.listIn(parent, key) : this.objectIn(parent, key);
    if (isArray) return IGNORED;
    if (parent.kind === 'children') return item(parent.type, 'node');
    return parent.kind === 'errors' ? item('KEYWORD', 'error') : IGNORED;
  }

  private listIn(parent: Item, key: string): Context {
    if (parent.role === 'file' && key === 'errors') return { kind: 'errors' };
    const type = CHILD_LISTS.get(key);
    if (type === undefined) return { kind: 'list', draft: parent.draft, name: key };
    return this.openRow(parent) ? { kind: 'children', type } : IGNORED;
  }

  private objectIn(parent: Item, key: string): Context {
    if (key === 'metadata' || key === 'assign') return { kind: 'pairs', draft: parent.draft };
    if (parent.role === 'file' && key === 'suite') return item('SUITE', 'node');
    if (key !== 'setup' && key !== 'teardown') return IGNORED;
    return this.openRow(parent) ? item(key === 'setup' ? 'SETUP' : 'TEARDOWN', 'node') : IGNORED;
  }

  /** Whether `context` has a row that children can go in. */
  private openRow(context: Item): boolean {
    if (context.role === 'message' || context.role === 'error') return false;
    if (!context.isOpen) this.builder.open(context.draft);
    context.isOpen = true;
    return true;
  }

  private readMember(context: Item, key: string, value: string | number | boolean): void {
    const { draft } = context;
    switch (key) {
      case 'status':
        draft.status = toStatus(String(value));
        this.hasStatus = true;
        break;
      case 'message':
        draft.message = String(value);
        break;
      case 'start_time':
      case 'timestamp':
        draft.time = this.builder.toTime(String(value));
        break;
      case 'elapsed_time':
        draft.elapsed = toElapsed(typeof value === 'number' ? value : String(value));
        break;
      case 'type':
        if (draft.type === 'KEYWORD' && context.role === 'node') this.readType(context, String(value));
        break;
      default:
        if (context.role === 'file') this.readFileMember(key, value);
        draft.set(key, String(value));
    }
  }

  private readType(context: Item, type: string): void {
    if (type === 'MESSAGE' && !context.isOpen) context.role = 'message';
    else context.draft.type = isStepType(type) ? type : refuse(`'${type.slice(0, 40)}' is not a type of step.`);
  }

  private readFileMember(key: string, value: string | number | boolean): void {
    if (key === 'generator') this.builder.generator = String(value);
    else if (key === 'rpa') this.builder.rpa = value === true;
    else if (key === 'specversion') refuse('The file is a Libdoc spec file, not the result of a run.');
  }

  private message(draft: Draft): LogMessage {
    const level = toLevel(draft.text('level') || 'INFO');
    return { level, text: draft.message, html: draft.text('html') === 'true', time: draft.time };
  }
}

function item(type: NodeType, role: Item['role']): Item {
  return { kind: 'item', draft: new Draft(type), role, isOpen: false };
}
