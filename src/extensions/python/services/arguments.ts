import { resolveArguments } from '../../../engine/arguments/resolve';
import type { TypeInfo } from '../../../engine/arguments/spec';
import { convert } from '../../../engine/conversion/convert';
import { parseType } from '../../../engine/conversion/parse-type';
import { DataError } from '../../../engine/errors';
import { findLanguage, type Language } from '../../../syntax/languages';
import { PyDict } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import { toList } from '../../../values/iterate';
import { str } from '../../../values/repr';
import type { Bridge, Services } from '../bridge/bridge';
import { contentOf, Data, Live } from '../bridge/wire';
import { expectRecognized, pythonTypes } from '../conversion';
import type { Surroundings } from '../python';
import type { PythonType, Signature } from '../signature';

interface ConversionSettings {
  readonly name?: string;
  readonly kind: string;
  readonly allowUnknown: boolean;
  readonly languages?: readonly string[];
}

/** The engine's reading of types and arguments, for `TypeInfo` and for whatever Python imports with arguments. */
export function argumentServices(bridge: Bridge, surroundings: Surroundings): Services {
  return {
    parse_type: (text) => new Data(describeType(parseType(str(text)))),
    resolve_arguments(signature, cells, owner) {
      const { positional, named } = resolveArguments(contentOf<Signature>(signature), toList(cells), undefined, {
        owner: str(owner),
        languages: surroundings.run?.languages,
        custom: pythonTypes(bridge, null, () => null),
      });
      return new PyTuple([new PyTuple(positional), new PyDict(named)]);
    },
    convert(value, description, converters, settings) {
      const type = contentOf<PythonType>(description);
      const { name, kind, allowUnknown, languages } = contentOf<ConversionSettings>(settings);
      const custom = pythonTypes(bridge, converters, () => null);
      if (!allowUnknown) expectRecognized(type, custom);
      return convert(value, type, {
        name,
        kind,
        custom,
        languages: languages?.map(expectLanguage) ?? surroundings.run?.languages,
      });
    },
  };
}

function expectLanguage(name: string): Language {
  const language = findLanguage(name);
  if (!language) throw new DataError(`No language with name '${name}' found.`);
  return language;
}

function describeType({ name, nested, choices }: TypeInfo): object {
  return { name, nested: nested?.map(describeType), choices: choices?.map((choice) => new Live(choice)) };
}
