import { PyBytes } from '../../values/bytes';
import { PySet } from '../../values/containers/set';
import { PySlice } from '../../values/containers/slice';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { getItem } from '../../values/items';
import { PyComplex } from '../../values/numbers/complex';
import { binary, unary } from '../../values/operators';
import { PyPath } from '../../values/path';
import { isTruthy } from '../../values/truth';
import { PyType } from '../../values/types';
import type { Value } from '../../values/value';
import type { TextEvaluator } from '../builtins/eval';
import { ELLIPSIS } from '../builtins/singletons';
import { isSpecialAttribute, readAttribute } from '../coverage';
import { syntaxError, VARIABLE_PREFIX } from '../errors';
import { pathMembers } from '../modules/pathlib';
import type { Expression } from '../parsing/tree';
import { compileCall, EFFECTFUL } from './calls';
import { compileComprehension } from './comprehensions';
import { compileComparison, compileShortCircuit } from './conditions';
import type { Block, Context, Reference } from './context';
import { compileFString } from './f-strings';
import type { Code } from './frame';
import { compileLambda } from './lambdas';
import { compileName, compileStore, isLoopVariable } from './names';
import { compileDict, compileItems } from './sequences';

export interface Program {
  readonly code: Code;
  /** What to check before running, so as to decline in time. */
  readonly references: readonly Reference[];
}

/** Turns a tree into closures. */
export function compile(tree: Expression, evaluateText: TextEvaluator): Program {
  const compiler = new Compiler(evaluateText);
  const code = compiler.compile(tree);
  const { mentions, references } = compiler;
  if (!mentions.some((name) => EFFECTFUL.has(name))) {
    return { code, references: references.filter(({ name }) => !name.startsWith(VARIABLE_PREFIX)) };
  }
  // Whether an attribute is missing shows only on evaluation, which is too late once something has changed.
  const doubtful = mentions.find((name) => !EFFECTFUL.has(name) && isSpecialAttribute(name));
  if (doubtful !== undefined) throw new Declined(`the attribute '${doubtful}'`);
  return { code, references };
}

const NONE: Code = () => null;

class Compiler implements Context {
  block: Block | undefined = undefined;
  readonly references: Reference[] = [];
  readonly mentions: string[] = [];

  constructor(readonly evaluateText: TextEvaluator) {}

  compile(node: Expression): Code {
    switch (node.kind) {
      case 'constant': {
        const { value } = node;
        return () => value;
      }
      case 'bytes': {
        const value = new PyBytes(node.value);
        return () => value;
      }
      case 'imaginary':
        return () => new PyComplex(0, node.value);
      case 'ellipsis':
        return () => ELLIPSIS;
      case 'unsupported':
        throw new Declined(node.feature);
      case 'starred':
        throw syntaxError("can't use starred expression here", '', 0);
      case 'name':
        return compileName(this, node.name);
      case 'attribute':
        return this.attribute(node, []);
      case 'fstring':
        return compileFString(this, node.parts);
      case 'list':
        return compileItems(this, node.items);
      case 'tuple':
      case 'set': {
        const items = compileItems(this, node.items);
        return node.kind === 'set' ? (frame) => new PySet(items(frame)) : (frame) => new PyTuple(items(frame));
      }
      case 'dict':
        return compileDict(this, node.entries);
      case 'unary': {
        const { operator } = node;
        const operand = this.compile(node.operand);
        return operator === 'not' ? (frame) => !isTruthy(operand(frame)) : (frame) => unary(operator, operand(frame));
      }
      case 'binary': {
        const { operator } = node;
        const left = this.compile(node.left);
        const right = this.compile(node.right);
        if (operator === '|') return (frame) => union(left(frame), right(frame));
        return (frame) => binary(operator, left(frame), right(frame));
      }
      case 'and':
      case 'or':
        return compileShortCircuit(this, node.operands, node.kind === 'or');
      case 'comparison':
        return compileComparison(this, node.first, node.rest);
      case 'conditional': {
        const test = this.compile(node.test);
        const body = this.compile(node.body);
        const otherwise = this.compile(node.otherwise);
        return (frame) => (isTruthy(test(frame)) ? body(frame) : otherwise(frame));
      }
      case 'walrus':
        return this.walrus(node.name, this.compile(node.value));
      case 'subscript': {
        const owner = this.compile(node.owner);
        const key = this.compile(node.key);
        return (frame) => subscript(owner(frame), key(frame));
      }
      case 'slice': {
        const start = node.start ? this.compile(node.start) : NONE;
        const stop = node.stop ? this.compile(node.stop) : NONE;
        const step = node.step ? this.compile(node.step) : NONE;
        return (frame) => new PySlice(start(frame), stop(frame), step(frame));
      }
      case 'call':
        return compileCall(this, node);
      case 'lambda':
        return compileLambda(this, node);
      case 'comprehension':
        return compileComprehension(this, node);
    }
  }

  /** `following` are the attributes that are read after `node`, as `join` after `os.path`. */
  private attribute(node: Expression, following: string[]): Code {
    if (node.kind === 'name') return compileName(this, node.name, following);
    if (node.kind !== 'attribute') return this.compile(node);
    const { name } = node;
    this.mentions.push(name);
    const owner = this.attribute(node.owner, [name, ...following]);
    return (frame) => {
      const value = owner(frame);
      const { world } = frame.namespace.interpreter;
      return (value instanceof PyPath && pathMembers({ world, path: value }, name)) || readAttribute(value, name);
    };
  }

  private walrus(name: string, code: Code): Code {
    if (isLoopVariable(this.block, name)) {
      throw syntaxError(`assignment expression cannot rebind comprehension iteration variable '${name}'`, '', 0);
    }
    const store = compileStore(this, name);
    return (frame) => {
      const value = code(frame);
      store(frame, value);
      return value;
    };
  }
}

function subscript(owner: Value, key: Value): Value {
  if (owner instanceof PyType) throw new Declined('a parameterized type');
  return getItem(owner, key);
}

function union(left: Value, right: Value): Value {
  if (left instanceof PyType || right instanceof PyType) throw new Declined('a union of types');
  return binary('|', left, right);
}
