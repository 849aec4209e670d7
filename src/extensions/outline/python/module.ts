/** Reads the statements that bind names in a Python module and in its classes. */
import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/python';
import type { ParameterKind } from '../../../engine/arguments/spec';
import type { Binding, ModuleName, Namespace, PythonModule, WrittenParameter } from './definitions';
import {
  childrenOf,
  type Expression,
  literalValue,
  readArguments,
  readExpression,
  splitAt,
  textOf,
} from './expression';

const BINDS_AT_RUN_TIME = /\b(?:globals|locals|vars)\(\)(?!\.get\()|\b(?:setattr|exec)\(|\.robot_name\b|\b__all__\./;
const COMPOUND = /^(?:(?:If|Try|With|For|While|Match)Statement|StatementGroup|Body|MatchBody|MatchClause)$/;

export function parseModule(path: string, text: string): PythonModule {
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const tree = parser.parse(source);
  const reader = new StatementReader(source);
  const names = reader.namespaceOf(tree.topNode);
  const opaque = hasErrors(tree) || BINDS_AT_RUN_TIME.test(source);
  return { path, doc: reader.docOf(tree.topNode), names, stars: reader.stars, opaque };
}

function hasErrors(tree: Tree): boolean {
  const cursor = tree.cursor();
  while (cursor.next()) if (cursor.type.isError) return true;
  return false;
}

class StatementReader {
  readonly stars: ModuleName[] = [];
  private line = 1;
  private countedTo = 0;

  constructor(private readonly source: string) {}

  namespaceOf(body: SyntaxNode | null): Namespace {
    const names: Namespace = new Map();
    for (const statement of childrenOf(body)) this.read(statement, names);
    return names;
  }

  docOf(body: SyntaxNode | null): string {
    const first = childrenOf(body).find(({ name }) => name !== ':');
    const string = first?.name === 'ExpressionStatement' ? first.firstChild : undefined;
    const doc = string?.name.endsWith('String') ? literalValue(this.expression(string)) : undefined;
    return typeof doc === 'string' ? withoutIndentation(doc) : '';
  }

  private read(statement: SyntaxNode, names: Namespace): void {
    const line = this.lineOf(statement);
    const children = childrenOf(statement);
    if (statement.name === 'ImportStatement') this.readImport(children, names, line);
    else if (statement.name === 'AssignStatement') this.readAssignment(children, names, line);
    else if (statement.name === 'UpdateStatement') this.readUpdate(children, names, line);
    else if (statement.name === 'DeleteStatement') for (const name of this.targetsIn(children)) names.delete(name);
    else if (statement.name === 'DecoratedStatement')
      this.readDefinition(children.at(-1) ?? statement, statement.getChildren('Decorator'), names);
    else if (/^(Function|Class)Definition$/.test(statement.name)) this.readDefinition(statement, [], names);
    else if (
      COMPOUND.test(statement.name) &&
      !/^if __name__ ==/.test(this.source.slice(statement.from, statement.from + 14))
    ) {
      const loopTargets = statement.name === 'ForStatement' ? (splitAt(children, 'in')[0] ?? []) : [];
      const aliases = children.filter((child) => child.prevSibling?.name === 'as');
      for (const name of this.targetsIn([...loopTargets, ...aliases])) names.set(name, { kind: 'value', line });
      for (const child of children) this.read(child, names);
    }
  }

  private readImport(children: readonly SyntaxNode[], names: Namespace, line: number): void {
    const [origin = [], imported = []] = splitAt(children, 'import');
    const written = origin
      .slice(1)
      .map((node) => textOf(node, this.source))
      .join('');
    const from = { level: written.search(/[^.]|$/), parts: written.split('.').filter((part) => part !== '') };
    if (imported[0]?.name === '*') this.stars.push(from);
    for (const item of splitAt(imported, ',')) {
      const [parts = [], [alias] = []] = splitAt(item, 'as').map((nodes) => this.targetsIn(nodes));
      const [first] = parts;
      if (first === undefined) continue;
      const binding: Binding =
        origin.length > 0
          ? { kind: 'import', line, module: from, member: first }
          : { kind: 'import', line, module: { level: 0, parts: alias === undefined ? [first] : parts } };
      names.set(alias ?? first, binding);
    }
  }

  private readAssignment(children: readonly SyntaxNode[], names: Namespace, line: number): void {
    const targets = splitAt(children, 'AssignOp');
    const [only, ...others] = targets.pop() ?? [];
    for (const target of targets) {
      const isSingle = only && others.length === 0 && target[0]?.name === 'VariableName' && target[1]?.name !== ',';
      const value = isSingle ? this.expression(only) : undefined;
      for (const name of this.targetsIn(target)) names.set(name, { kind: 'value', line, value });
    }
  }

  private readUpdate([target]: readonly SyntaxNode[], names: Namespace, line: number): void {
    for (const name of this.targetsIn(target ? [target] : [])) names.set(name, { kind: 'value', line });
  }

  private readDefinition(node: SyntaxNode, decorators: readonly SyntaxNode[], names: Namespace): void {
    const [name] = this.targetsIn(childrenOf(node));
    if (name === undefined) return;
    const body = node.getChild('Body');
    const block = {
      line: this.lineOf(node),
      doc: this.docOf(body),
      decorators: decorators.map((decorator) => this.decorator(decorator)),
      text: textOf(node, this.source),
    };
    if (node.name === 'ClassDefinition') {
      const { positional: bases, named } = readArguments(node.getChild('ArgList'), this.source);
      const hasMetaclass = named.has('metaclass') && !named.get('metaclass')?.text.endsWith('ABCMeta');
      const typing = { isTotal: named.get('total')?.text !== 'False', annotations: this.annotationsIn(body) };
      names.set(name, { ...block, ...typing, kind: 'class', name, bases, hasMetaclass, names: this.namespaceOf(body) });
    } else {
      const parameters = this.parameters(node.getChild('ParamList'));
      names.set(name, { ...block, kind: 'function', parameters, returns: this.hintOf(node) });
    }
  }

  private hintOf(node: SyntaxNode): Expression | undefined {
    const hint = childrenOf(node.getChild('TypeDef')).at(-1);
    return hint && this.expression(hint);
  }

  private annotationsIn(body: SyntaxNode | null): Map<string, Expression> {
    const pairs = (body?.getChildren('AssignStatement') ?? []).flatMap((statement) => {
      const [name] = this.targetsIn(childrenOf(statement));
      const hint = this.hintOf(statement);
      return name !== undefined && hint ? [[name, hint] as const] : [];
    });
    return new Map(pairs);
  }

  private decorator(node: SyntaxNode): Expression {
    const parts = this.targetsIn(childrenOf(node));
    const callee: Expression = { kind: 'name', text: parts.join('.'), parts };
    const list = node.getChild('ArgList');
    return list
      ? { kind: 'call', text: textOf(node, this.source), callee, args: readArguments(list, this.source) }
      : callee;
  }

  private parameters(list: SyntaxNode | null): WrittenParameter[] {
    let parameters: WrittenParameter[] = [];
    let plainKind: ParameterKind = 'POSITIONAL_OR_NAMED';
    const groups = splitAt(childrenOf(list).slice(1, -1), ',');
    for (const [index, group] of groups.entries()) {
      const [written = [], [initial] = []] = splitAt(group, 'AssignOp');
      const [name] = this.targetsIn(written);
      const marker = written[0]?.name;
      const annotation = childrenOf(written.find((node) => node.name === 'TypeDef')).at(-1);
      // The parser leaves no node for `/`, so it shows as an empty place between commas.
      if (group.length === 0 && (index < groups.length - 1 || (list && /\/\s*\)$/.test(textOf(list, this.source))))) {
        parameters = parameters.map((parameter) => ({ ...parameter, kind: 'POSITIONAL_ONLY' }));
      } else if (name !== undefined) {
        const kind = marker === '**' ? 'VAR_NAMED' : marker === '*' ? 'VAR_POSITIONAL' : plainKind;
        parameters.push({
          name,
          kind,
          annotation: annotation && this.expression(annotation),
          initial: initial && this.expression(initial),
        });
      }
      if (marker === '*') plainKind = 'NAMED_ONLY';
    }
    return parameters;
  }

  private targetsIn(nodes: readonly SyntaxNode[]): string[] {
    return nodes.flatMap((node) => {
      if (node.name === 'VariableName') return [textOf(node, this.source)];
      return /^(Tuple|Array)Expression$/.test(node.name) ? this.targetsIn(childrenOf(node)) : [];
    });
  }

  private expression(node: SyntaxNode): Expression {
    return readExpression(node, this.source);
  }

  /** Statements are read in order, so each line is counted once. */
  private lineOf({ from }: SyntaxNode): number {
    for (; this.countedTo < from; this.countedTo++) if (this.source[this.countedTo] === '\n') this.line++;
    return this.line;
  }
}

function withoutIndentation(doc: string): string {
  const [first = '', ...rest] = doc.replaceAll('\t', ' '.repeat(8)).split('\n');
  const margin = rest.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Number.POSITIVE_INFINITY,
  );
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join('\n').replace(/^\n+/, '').trimEnd();
}
