import { standardLibrary } from '../../engine/keywords/declare';
import { basicKeywords } from './basics';
import { containmentKeywords } from './containment';
import { convertingKeywords } from './converting';
import { describingKeywords } from './describing';
import { equalityKeywords } from './equality';
import { evaluatingKeywords } from './evaluating';
import { importingKeywords } from './importing';
import { jumpKeywords } from './jumps';
import { lengthKeywords } from './lengths';
import { loggingKeywords } from './logging';
import { numberKeywords } from './numbers';
import { patternKeywords } from './patterns';
import { readingKeywords } from './reading-variables';
import { repeatingKeywords } from './repeating';
import { teardownKeywords } from './run-in-teardown';
import { runKeywordKeywords } from './run-keyword';
import { errorHandlingKeywords } from './run-with-errors';
import { settingKeywords } from './setting-variables';
import { tagKeywords } from './tags';
import { verdictKeywords } from './verdicts';

export const builtIn = standardLibrary({
  name: 'BuiltIn',
  args: [],
  doc: 'Keywords for checking, logging, converting and running other keywords.\n\nEvery suite has them without an import.',
  keywords: () => [
    ...basicKeywords,
    ...containmentKeywords,
    ...convertingKeywords,
    ...describingKeywords,
    ...equalityKeywords,
    ...errorHandlingKeywords,
    ...evaluatingKeywords,
    ...importingKeywords,
    ...jumpKeywords,
    ...lengthKeywords,
    ...loggingKeywords,
    ...numberKeywords,
    ...patternKeywords,
    ...readingKeywords,
    ...repeatingKeywords,
    ...runKeywordKeywords,
    ...settingKeywords,
    ...tagKeywords,
    ...teardownKeywords,
    ...verdictKeywords,
  ],
});
