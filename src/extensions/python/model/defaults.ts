/** `TestDefaults` as it crosses to Python and back. */
import type { TestDefaults } from '../../../engine/building/from-tree';
import { createObject } from '../../../engine/listeners/edits';
import type { KeywordCall } from '../../../engine/model';

interface WrittenFixture {
  readonly name: string;
  readonly args: readonly string[];
  readonly lineno?: number;
}

export interface WrittenDefaults {
  readonly tags: readonly string[];
  readonly setup?: WrittenFixture | null;
  readonly teardown?: WrittenFixture | null;
  readonly timeout?: string | null;
}

export function describeDefaults({ tags, setup, teardown, timeout }: TestDefaults): WrittenDefaults {
  const describe = (call?: KeywordCall): WrittenFixture | undefined =>
    call && { name: call.name, args: call.args, lineno: call.line };
  return { tags, timeout, setup: describe(setup), teardown: describe(teardown) };
}

export function defaultsFrom({ tags, setup, teardown, timeout }: WrittenDefaults): TestDefaults {
  const call = (fixture?: WrittenFixture | null): KeywordCall | undefined =>
    fixture ? (createObject('KEYWORD', { ...fixture }) as KeywordCall) : undefined;
  return { tags, timeout: timeout ?? undefined, setup: call(setup), teardown: call(teardown) };
}
