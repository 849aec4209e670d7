/** Type hints as the types that arguments are converted to. */
import type { TypeInfo } from '../../../engine/arguments/spec';
import { parseType } from '../../../engine/conversion/parse-type';
import { standardType } from '../../../engine/conversion/type-names';
import { baseName, splitExtension } from '../../../text/paths';
import { unionOf, unlessInvalid } from '../facts';
import type { OutlinedType } from '../outline';
import type { PythonModule } from './definitions';
import { type Expression, literalValue } from './expression';
import { readOwnType } from './own-types';
import type { PythonProject } from './project';

const NONE: TypeInfo = { name: 'None' };
/** Aliases may refer to themselves. What lies deeper than this is left as it is written. */
const MAX_DEPTH = 12;
/** Each may name the next many times, so one hint follows no more of them than this. */
const MAX_ALIASES = 200;

export function readType(
  project: PythonProject,
  module: PythonModule,
  hint: Expression,
  depth = 0,
  followed = { aliases: 0 },
): OutlinedType {
  const written = { name: hint.text };
  if (depth > MAX_DEPTH) return written;
  const read = (inner: Expression): TypeInfo => readType(project, module, inner, depth + 1, followed);
  switch (hint.kind) {
    case 'union':
      return unionOf(hint.items.map((item) => readType(project, module, item, depth, followed))) ?? written;
    case 'items':
      return depth === 0 ? (unionOf(hint.items.map(read)) ?? written) : { name: '', nested: hint.items.map(read) };
    case 'subscript':
      return readGeneric(read(hint.target).name, hint.items, read, (item) => project.constant(module, item)) ?? written;
    case 'name': {
      const target = project.lookUp(module, hint.parts);
      if (target.kind === 'external') return { name: target.name.slice(target.name.lastIndexOf('.') + 1) };
      const isAlias = target.kind === 'value' && target.value && /union|subscript/.test(target.value.kind);
      if (isAlias && target.value) {
        if (++followed.aliases > MAX_ALIASES) return written;
        return readType(project, target.module, target.value, depth + 1, followed);
      }
      const name = target.kind === 'class' ? target.name : hint.text;
      const own = target.kind === 'class' ? readOwnType(project, target) : undefined;
      return {
        // A project's own `Date` must not be taken for the standard type.
        name: standardType(name) ? `${splitExtension(baseName(target.module.path))[0]}.${name}` : name,
        own,
        members: own?.members?.map((member) => member.name),
      };
    }
    default: {
      const text = literalValue(hint);
      return (typeof text === 'string' ? unlessInvalid(() => parseType(text)) : undefined) ?? written;
    }
  }
}

function readGeneric(
  name: string,
  items: readonly Expression[],
  read: (item: Expression) => TypeInfo,
  constant: (item: Expression) => ReturnType<typeof literalValue>,
): TypeInfo | undefined {
  if (name === 'Literal') {
    const choices = items.map(constant);
    return choices.every((choice) => choice !== undefined) ? { name, choices } : undefined;
  }
  const nested = items.map(read);
  if (name === 'Annotated') return nested[0];
  if (name === 'Optional') return unionOf([...nested, NONE]);
  return name === 'Union' ? unionOf(nested) : { name, nested };
}
