/** What a run has learnt of the keywords of users' libraries, as plain data that can leave the sandbox. */
import type { ParameterKind } from '../../engine/arguments/spec';
import { formatType } from '../../engine/conversion/format-type';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { OpenLibrary } from '../../engine/running/run';
import { safeStr } from '../../values/robot-view';

export interface LearntParameter {
  readonly name: string;
  readonly kind: ParameterKind;
  /** Both as documentation shows them. */
  readonly type?: string;
  readonly default?: string;
}

export interface LearntKeyword {
  readonly name: string;
  readonly parameters: readonly LearntParameter[];
  readonly doc: string;
  readonly tags: readonly string[];
}

export interface LearntLibrary {
  /** Its own name, whichever alias it was given. */
  readonly name: string;
  readonly keywords: readonly LearntKeyword[];
}

/** The page takes no more than this, in all. */
const MAX_LEARNT_KEYWORDS = 10_000;

export function describeLibraries(libraries: readonly OpenLibrary[]): LearntLibrary[] {
  let room = MAX_LEARNT_KEYWORDS;
  return libraries
    .filter(({ definition }) => !definition.standard)
    .map(({ definition, library }) => {
      const keywords = library.keywords.slice(0, room).map(describeKeyword);
      room -= keywords.length;
      return { name: definition.name, keywords };
    });
}

function describeKeyword({ name, args, doc, tags }: LibraryKeyword): LearntKeyword {
  const parameters = args.parameters.map(({ name, kind, type, default: fallback }) => ({
    name,
    kind,
    type: type && formatType(type),
    default: fallback === undefined ? undefined : safeStr(fallback),
  }));
  return { name, parameters, doc, tags };
}
