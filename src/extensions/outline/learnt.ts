/** What a run has learnt of the keywords of users' libraries, as plain data that can leave the sandbox. */
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { OpenLibrary } from '../../engine/running/run';
import { safeStr } from '../../values/robot-view';
import { type PlainParameter, plainParameters } from '../parameters';

export interface LearntKeyword {
  readonly name: string;
  readonly parameters: readonly PlainParameter<string>[];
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
  return { name, parameters: plainParameters(args, safeStr), doc, tags };
}
