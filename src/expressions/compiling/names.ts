import { PyError } from '../../values/errors';
import type { Value } from '../../values/value';
import { createEval } from '../builtins/eval';
import { VARIABLE_PREFIX } from '../errors';
import type { Block, Context } from './context';
import type { Code, Frame, Store } from './frame';

interface Place {
  /** How many frames out. */
  readonly distance: number;
  readonly slot: number;
  /** Whether it belongs to an enclosing function. */
  readonly isFree: boolean;
}

function locate(innermost: Block | undefined, name: string): Place | undefined {
  let isFree = false;
  for (let block = innermost, distance = 0; block; block = block.parent, distance++) {
    const slot = block.names.indexOf(name);
    if (slot >= 0) return { distance, slot, isFree };
    isFree ||= block.kind !== 'inline';
  }
  return undefined;
}

function isTopLevel(block: Block | undefined): boolean {
  return !block || (block.kind === 'inline' && isTopLevel(block.parent));
}

function slotsAt(frame: Frame, distance: number): Frame['slots'] {
  return distance === 0 || !frame.parent ? frame.slots : slotsAt(frame.parent, distance - 1);
}

/** `attributes` are those that the expression goes on to read from the name. */
export function compileName(context: Context, name: string, attributes: string[] = []): Code {
  const place = locate(context.block, name);
  if (place) return compileLocal(name, place);
  const topLevel = isTopLevel(context.block);
  context.references.push({ name, attributes, isTopLevel: topLevel });
  if (name.startsWith(VARIABLE_PREFIX)) {
    const variable = name.slice(VARIABLE_PREFIX.length);
    return (frame) => frame.namespace.loadVariable(variable, topLevel);
  }
  if (name === 'eval') return compileEval(context, topLevel);
  return (frame) => frame.namespace.load(name, topLevel);
}

function compileLocal(name: string, { distance, slot, isFree }: Place): Code {
  return (frame) => {
    const value = slotsAt(frame, distance)[slot];
    if (value !== undefined) return value;
    const problem = `variable '${name}' where it is not associated with a value`;
    throw isFree
      ? new PyError('NameError', `cannot access free ${problem} in enclosing scope`)
      : new PyError('UnboundLocalError', `cannot access local ${problem}`);
  };
}

/** The built-in `eval` depends on the place where it is named. */
function compileEval({ block, evaluateText }: Context, topLevel: boolean): Code {
  const locals = compileLocals(block);
  return (frame) => {
    const shadowing = frame.namespace.findOwn('eval');
    if (shadowing !== undefined) return shadowing;
    return createEval(frame.namespace, locals(frame), topLevel, evaluateText);
  };
}

/** Gives the variables of the function that is being compiled, which is what `eval` sees there. */
function compileLocals(innermost: Block | undefined): (frame: Frame) => Map<string, Value> {
  return (frame) => {
    const locals = new Map<string, Value>();
    for (let block = innermost, distance = 0; block; block = block.kind === 'inline' ? block.parent : undefined) {
      const slots = slotsAt(frame, distance++);
      for (const [slot, name] of block.names.entries()) {
        const value = slots[slot];
        if (value !== undefined && !locals.has(name)) locals.set(name, value);
      }
    }
    return locals;
  };
}

export function compileStore(context: Context, name: string): Store {
  const place = locate(context.block, name);
  if (!place) return (frame, value) => frame.namespace.assign(name, value);
  const { distance, slot } = place;
  return (frame, value) => {
    slotsAt(frame, distance)[slot] = value;
  };
}

/** Whether a comprehension around this place, within the same function, iterates with `name`. */
export function isLoopVariable(block: Block | undefined, name: string): boolean {
  return (
    block !== undefined && block.kind !== 'lambda' && (block.names.includes(name) || isLoopVariable(block.parent, name))
  );
}
