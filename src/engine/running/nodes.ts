import type { ResultNode } from '../../results/events';
import { cachedByIdentity } from '../../text/cache';
import type { IfBranch, KeywordCall, Step, TryBranch } from '../model';

export type Structure = Exclude<Step, KeywordCall> | IfBranch | TryBranch;

/** The log row of a control structure or a statement: the step without its body. */
export const nodeOf: (step: Structure) => ResultNode = cachedByIdentity((step: Structure): ResultNode => {
  const { source, line } = step;
  switch (step.type) {
    case 'FOR': {
      const { type, assign, flavor, values, start, mode, fill } = step;
      return { type, source, line, assign, flavor, values, start, mode, fill };
    }
    case 'WHILE': {
      const { type, condition, limit, onLimit, onLimitMessage } = step;
      return { type, source, line, condition, limit, onLimit, onLimitMessage };
    }
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
      return { type: step.type, source, line, condition: 'condition' in step ? step.condition : undefined };
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY':
      return {
        type: step.type,
        source,
        line,
        patterns: step.patterns,
        patternType: step.patternType,
        assign: step.assign,
      };
    case 'GROUP':
      return { type: step.type, source, line, name: step.name };
    case 'VAR': {
      const { type, name, values, scope, separator } = step;
      return { type, source, line, name, values, scope, separator };
    }
    case 'RETURN':
    case 'ERROR':
      return { type: step.type, source, line, values: step.values };
    case 'IF/ELSE ROOT':
    case 'TRY/EXCEPT ROOT':
    case 'BREAK':
    case 'CONTINUE':
      return { type: step.type, source, line };
  }
});
