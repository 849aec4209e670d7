import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import type { Run } from '../../engine/running/run';
import { normalizeTags, removeTags } from '../../text/tags';
import { listItems, plural } from '../../text/wording';

export const tagKeywords = [
  keyword({
    name: 'Set Tags',
    args: ['*tags: str'],
    doc: `Adds tags to the running test.

In a suite setup it adds them to every test of the suite. It cannot be used in a suite teardown.`,
    example: 'Set Tags    smoke    quick\nShould Contain    ${TEST TAGS}    smoke',
    dryRun: 'run',
    run: ({ tags }, context) => addTags(context, tags),
  }),
  keyword({
    name: 'Remove Tags',
    args: ['*tags: str'],
    doc: `Removes the tags that match any of the given patterns from the running test.

In a suite setup it removes them from every test of the suite. It cannot be used in a suite teardown.`,
    example: '[Tags]    draft-1    smoke\nRemove Tags    draft-*\nShould Not Contain    ${TEST TAGS}    draft-1',
    dryRun: 'run',
    run: ({ tags }, context) => dropTags(context, tags),
  }),
];

/** Removes the tags written as `-pattern` and then adds the others. */
export function applyTagChanges(context: KeywordContext, changes: readonly string[]): void {
  const removed = changes.filter((tag) => tag.startsWith('-')).map((tag) => tag.slice(1));
  const added = changes.filter((tag) => !tag.startsWith('-'));
  if (removed.length > 0) dropTags(context, removed);
  if (added.length > 0) addTags(context, added);
}

function addTags(context: KeywordContext, tags: readonly string[]): void {
  retag(context.run, 'Set Tags', (current) => normalizeTags([...current, ...tags]));
  context.log(`Set tag${plural(tags.length)} ${listItems(tags)}.`);
}

function dropTags(context: KeywordContext, patterns: readonly string[]): void {
  retag(context.run, 'Remove Tags', (current) => removeTags(current, patterns));
  context.log(`Removed tag${plural(patterns.length)} ${listItems(patterns)}.`);
}

function retag({ test, suite, scopes }: Run, keywordName: string, change: (tags: readonly string[]) => string[]): void {
  if (test) {
    test.tags = change(test.tags);
    scopes.setTest('@{TEST_TAGS}', [...test.tags]);
  } else if (suite.inTeardown) {
    throw new KeywordFailure(`'${keywordName}' cannot be used in suite teardown.`);
  } else {
    suite.tagChanges.push(change);
  }
}
