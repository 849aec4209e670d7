import type { ResolvedArguments } from '../../engine/arguments/resolve';
import type { KeywordContext } from '../../engine/keywords/context';
import { KeywordFailure } from '../../engine/running/failure';
import type { Task } from '../../engine/task';
import { escapeValue } from '../../engine/variables/escape-value';
import { escapeCell } from '../../syntax/escapes';
import type { Value } from '../../values/value';
import type { Calls } from './calls';
import { declareKeyword } from './declared';
import { writeLog } from './logging';
import type * as Api from './robopad';
import { fromScript } from './values';

/** The `robopad` module of one run. */
export function createApi(context: KeywordContext, calls: Calls): typeof Api {
  return {
    keyword: declareKeyword,
    log: (message, level = 'INFO') => writeLog(context, [message], level),
    runKeyword<Result>(name: string, args: readonly unknown[] = [], named = {}): Promise<Result> {
      if (typeof name !== 'string' || !Array.isArray(args)) {
        throw new TypeError("runKeyword takes a keyword's name and an array of its arguments.");
      }
      const given: ResolvedArguments = {
        positional: args.map((value) => fromScript(value)),
        named: Object.entries(named).map(([key, value]) => [key, fromScript(value)]),
      };
      return calls.request(() => runWithValues(context, name, given)) as Promise<Result>;
    },
    fail(message, { continuable = false, fatal = false } = {}): never {
      throw calls.standIn(new KeywordFailure(String(message), { continuable, fatal }));
    },
    skip(message): never {
      throw calls.standIn(new KeywordFailure(String(message), { skip: true }));
    },
  };
}

/** A call is made of cells, and `name=value` is a text. So any other value is lent to a variable for the call. */
function* runWithValues(context: KeywordContext, name: string, { positional, named }: ResolvedArguments): Task<Value> {
  const { variables } = context;
  const lent: string[] = [];
  const namedCells = named.map(([key, value], index) => {
    if (typeof value === 'string') return `${escapeCell(key)}=${escapeCell(value)}`;
    const variable = `\${named argument ${index + 1}}`;
    variables.set(variable, value);
    lent.push(variables.bareName(variable).key);
    return `${escapeCell(key)}=${variable}`;
  });
  try {
    return yield* context.runKeyword(escapeCell(name), [...positional.map(escapeValue), ...namedCells]);
  } finally {
    for (const key of lent) variables.store.remove(key);
  }
}
