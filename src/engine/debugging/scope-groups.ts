import { compareText } from '../../text/normalize';
import type { ValueNode } from './value-rows';

const GROUPS = ['Local', 'Test', 'Suite', 'Global', 'Built-in'] as const;

/** The variables that Robot Framework sets as suites, tests and teardowns start, by key. */
const AUTOMATIC =
  /^(test(name|documentation|tags|status|message)|suite(name|source|documentation|metadata|status|message)|prevtest(name|status|message)|keyword(status|message)|loglevel)$/;

export interface ScopedVariable {
  /** Its normalised name. */
  readonly key: string;
  /** How many stores there are above its own: 0 for a global variable. */
  readonly level: number;
  readonly isBuiltIn: boolean;
  node(): ValueNode;
}

/** A node for each scope that has variables. The narrowest comes first. */
export function groupByScope(variables: readonly ScopedVariable[], isInTest: boolean): ValueNode[] {
  const groupOf = ({ key, level, isBuiltIn }: ScopedVariable): (typeof GROUPS)[number] => {
    if (isBuiltIn || AUTOMATIC.test(key)) return 'Built-in';
    if (level < 2) return level === 0 ? 'Global' : 'Suite';
    return level === 2 && isInTest ? 'Test' : 'Local';
  };
  return GROUPS.flatMap((name): ValueNode[] => {
    const members = variables.filter((variable) => groupOf(variable) === name);
    if (members.length === 0) return [];
    members.sort((first, second) => compareText(first.key, second.key));
    const children = () => ({ length: members.length, at: (index: number) => members[index]?.node() });
    return [{ key: name, name, text: '', startsOpen: name !== 'Built-in', children }];
  });
}
