/** What Python can have a mirror of, and the fields and parts of each. */
import type { ArgumentSpec } from '../../../engine/arguments/spec';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import type { ImportedLibrary } from '../../../engine/keywords/namespace';
import { type Activity, isActivity, type Message, resultsIn } from '../../../engine/listeners/activity';
import type { InvalidKeyword } from '../../../engine/listeners/implementation';
import { fieldOf, itemsOf, kindOf, type ModelObject, partNamed, SHAPES } from '../../../engine/listeners/model-shapes';
import { safeStr } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { plainParameters } from '../../parameters';
import { isPythonLibrary } from '../documentation';

export type Subject =
  | { readonly family: 'data'; readonly target: ModelObject }
  | { readonly family: 'result'; readonly target: Activity | Message }
  | { readonly family: 'library'; readonly target: ImportedLibrary }
  | { readonly family: 'library keyword'; readonly target: LibraryKeyword }
  | { readonly family: 'invalid keyword'; readonly target: InvalidKeyword };

export type Fields = Readonly<Record<string, unknown>>;

/** Each is the same object until it changes. `family` and `type` choose the mirror's class. */
export function fieldsOf({ family, target }: Subject): Fields {
  switch (family) {
    case 'data': {
      const type = kindOf(target);
      const fields: Record<string, unknown> = { family, type };
      for (const name in SHAPES[type].fields) fields[name] = fieldOf(target, name);
      return fields;
    }
    case 'result': {
      if (!isActivity(target)) {
        const { text, level, html, time } = target;
        return { family, type: 'MESSAGE', text, level, html, time };
      }
      const { node, status, message, start, elapsed } = target;
      return { family, ...node, status, message, time: start, elapsed };
    }
    case 'library': {
      const { name, definition } = target;
      const { source, scope, version } = isPythonLibrary(definition) ? definition.facts : {};
      return { family, name, realName: definition.name, doc: definition.doc, source, libraryScope: scope, version };
    }
    case 'library keyword': {
      const { name, args, doc, tags, source, line } = target;
      return { family, name, args, doc, tags, source, line };
    }
    case 'invalid keyword':
      return { family, name: target.name, error: target.error };
  }
}

export function partsOf({ family, target }: Subject, name: string): Subject[] {
  if (family === 'library') {
    return target.library.keywords.map((keyword) => ({ family: 'library keyword', target: keyword }));
  }
  if (family === 'result') {
    return isActivity(target) ? resultsIn(target, name).map((child) => ({ family, target: child })) : [];
  }
  const part = family === 'data' ? partNamed(target, name) : undefined;
  return family === 'data' && part ? itemsOf(target, part).map((item) => ({ family, target: item })) : [];
}

/** A field's value as JSON. */
export function toWire(name: string, value: unknown): unknown {
  if (name !== 'args') return value ?? null;
  const args = value as readonly Value[] | ArgumentSpec;
  return 'parameters' in args ? describeArguments(args) : args.map(safeStr);
}

/** As `ArgumentSpec.from_engine` reads it. A default that JSON lacks goes as its text. */
export function describeArguments(spec: ArgumentSpec): object {
  const plain = (value: Value): unknown => {
    if (typeof value === 'bigint') return Number(value);
    return typeof value === 'object' && value !== null ? safeStr(value) : value;
  };
  return { parameters: plainParameters(spec, plain) };
}
