import { describe, expect, it } from 'vitest';
import { startScopes } from './fixtures/scopes';
import { TagList } from './tag-list';

describe('a tag list', () => {
  it.each([
    ["$tags == ['SMOKE', 'a_b']", true],
    ["['smoke'] == $tags", false],
    ["'sm*' in $tags", true],
    ['$tags[0] + str($tags) + repr($tags)', "A B[A B, smoke]['A B', 'smoke']"],
  ])('%s is %s', (expression, expected) => {
    const { variables } = startScopes();
    variables.set('${tags}', new TagList(['smoke', 'A B', 'ab']));
    expect(variables.evaluate(expression)).toBe(expected);
  });
});
