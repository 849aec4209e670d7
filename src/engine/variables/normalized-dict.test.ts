import { describe, expect, it } from 'vitest';
import { equals } from '../../values/compare';
import { PyDict } from '../../values/containers/dict';
import { repr } from '../../values/repr';
import { NormalizedDict } from './normalized-dict';

describe('a normalised dictionary', () => {
  it('ignores case, spaces and underscores, and is sorted', () => {
    const dict = new NormalizedDict([
      ['Zed', 1n],
      ['a b', 2n],
      ['A_B', 3n],
    ]);
    expect(repr(dict)).toBe("{'a b': 3, 'Zed': 1}");
    expect(dict.get('ZED')).toBe(1n);
    expect(dict.delete('AB')).toBe(true);
    expect(equals(dict, new PyDict([['z e d', 1n]]))).toBe(true);
    expect(equals(dict, new PyDict([['z', 1n]]))).toBe(false);
  });
});
