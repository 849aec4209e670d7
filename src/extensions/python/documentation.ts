/** What Libdoc wants of a Python library beyond what a run needs. See `robopad.documentation`. */
import type { LibraryDefinition } from '../../engine/keywords/library';
import { PyObject, type Value } from '../../values/value';
import type { OwnType } from '../outline/outline';
import { contentOf } from './bridge/wire';
import type { PythonLibraryDefinition } from './library';
import type { Python } from './python';
import type { PythonType } from './signature';

interface Introduction {
  readonly doc: string;
  readonly initDoc: string;
  readonly line: number;
}

export interface Inspection extends Introduction {
  ownType(type: PythonType): OwnType | undefined;
  memberName(value: Value): string | undefined;
}

export function isPythonLibrary(definition: LibraryDefinition): definition is PythonLibraryDefinition {
  return 'facts' in definition;
}

export function inspectLibrary(python: Python, { facts }: PythonLibraryDefinition, instance: Value): Inspection {
  return {
    ...contentOf<Introduction>(python.enter('documentation.introduction', facts.code, instance)),
    ownType({ info, converter }) {
      if (info === undefined || (converter !== 'python' && converter !== 'TypedDict')) return undefined;
      return contentOf<OwnType>(python.enter('documentation.describe_type', info, facts.converters));
    },
    memberName(value) {
      const name = value instanceof PyObject ? python.enter('documentation.member_name', value) : null;
      return typeof name === 'string' ? name : undefined;
    },
  };
}
