/** The parser's tree, which has a shape for each construct, as the API's, which has one. */
import { type Token, textsOf } from '../syntax/tokens';
import type { Definition, FileSetting, IfBranchNode, StepNode, TryBranchNode, VariableRow } from '../syntax/tree';
import type { Statement } from './parsed-file';

type Row = FileSetting | VariableRow | StepNode;
type Description = Pick<Statement, 'type'> & Partial<Statement>;

export function toStatement(node: Row | Definition): Statement {
  if ('cells' in node) return complete(describe(node), node);
  const { kind, name, line, errors, settings, body } = node;
  const inside = [...settings, ...body].sort((first, second) => first.line - second.line).map(toStatement);
  const type = kind === 'test' ? 'TEST' : 'USER KEYWORD';
  return complete({ type, name: name.text, body: inside }, { line, cells: [name], errors });
}

function complete(
  description: Description,
  { line, cells, errors }: Pick<Row, 'line' | 'cells' | 'errors'>,
): Statement {
  const { type, name = '', args = [], assign = [], body = [] } = description;
  return { type, name, args, assign, line, cells: [...cells], errors: [...errors], body };
}

function describe(node: Row): Description {
  switch (node.kind) {
    case 'setting':
      return { type: 'SETTING', name: node.name, args: textsOf(node.values) };
    case 'documentation':
      return { type: 'SETTING', name: 'Documentation', args: [node.text] };
    case 'metadata':
      return { type: 'SETTING', name: 'Metadata', args: [node.name?.text ?? '', node.text] };
    case 'import':
      return { type: node.type, name: node.name?.text, args: textsAfter(node.cells, 2) };
    case 'variable':
      return { type: 'VARIABLE', name: variableName(node.name), args: textsAfter(node.cells, 1) };
    case 'var':
      return { type: 'VAR', name: node.name && variableName(node.name), args: textsAfter(node.cells, 2) };
    case 'call':
      return {
        type: 'KEYWORD',
        name: node.name?.text,
        args: textsOf(node.args),
        assign: node.assign.map(variableName),
      };
    case 'template-arguments':
      return { type: 'TEMPLATE ARGUMENTS', args: textsOf(node.cells) };
    case 'for': {
      const args = textsAfter(node.cells, 1 + node.assign.length);
      return { type: 'FOR', args, assign: textsOf(node.assign), body: node.body.map(toStatement) };
    }
    case 'while':
      return { type: 'WHILE', args: textsAfter(node.cells, 1), body: node.body.map(toStatement) };
    case 'group':
      return { type: 'GROUP', name: node.name, body: node.body.map(toStatement) };
    case 'if':
      return { type: 'IF/ELSE ROOT', assign: node.assign.map(variableName), body: node.branches.map(toBranch) };
    case 'try':
      return { type: 'TRY/EXCEPT ROOT', body: node.branches.map(toBranch) };
    case 'return':
      return { type: 'RETURN', args: textsOf(node.values) };
    case 'break':
      return { type: 'BREAK' };
    case 'continue':
      return { type: 'CONTINUE' };
    case 'invalid':
      return { type: 'ERROR', args: textsOf(node.cells) };
  }
}

function toBranch(branch: IfBranchNode | TryBranchNode): Statement {
  const { type, line, cells, body } = branch;
  const args = textsOf(cells.filter((cell) => cell.type !== 'control' && cell.type !== 'assign'));
  const assign = 'assign' in branch && branch.assign ? [branch.assign.text] : [];
  return complete({ type, args, assign, body: body.map(toStatement) }, { line, cells, errors: [] });
}

function textsAfter(cells: readonly Token[], count: number): string[] {
  return textsOf(cells.slice(count));
}

function variableName({ text }: Token): string {
  return text.replace(/ ?=$/, '');
}
