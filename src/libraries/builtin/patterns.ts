/** Checking how a text starts, how it ends, and whether it matches a pattern. */
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { matchesGlob } from '../../text/glob';
import { getAttribute } from '../../values/attributes';
import { PyBytes } from '../../values/bytes';
import { call } from '../../values/call';
import { escapePattern } from '../../values/regex/escape';
import { safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { assertionFailure, MESSAGE_ARGUMENTS, MESSAGE_DOC, messageStyle } from '../assertion-message';
import { normalizeValue } from '../normalize-value';
import { compileWithFlags, FLAGS_DOC } from '../regexp';
import { alike, IGNORE_CASE, LOOSENING, LOOSENING_DOC } from './operands';

const SUBJECT = ['string: str | bytes', 'pattern: str | bytes', ...MESSAGE_ARGUMENTS] as const;
const GLOB_DOC =
  'In the pattern, ``*`` stands for anything, ``?`` for one character, and ``[a-z]`` or ``[!a-z]`` for one in or outside a set.';
const REGEXP_DOC = `The pattern has Python's syntax and may match anywhere: anchor it with \`\`^\`\` and \`\`$\`\`. Backslashes are doubled in a suite, as in \`\`\\\\d+\`\`. ${FLAGS_DOC} ${MESSAGE_DOC}`;

export const patternKeywords = [
  ...edgeChecks('Start', 'green tea    green', 'green tea    tea'),
  ...edgeChecks('End', 'green tea    tea', 'green tea    green'),
  globCheck(
    true,
    'Should Match',
    'Fails unless the whole string matches a glob pattern.',
    'report-7.xml    report-?.*',
  ),
  globCheck(false, 'Should Not Match', 'Fails if the whole string matches a glob pattern.', 'report.xml    *.html'),
  keyword({
    name: 'Should Match Regexp',
    args: [...SUBJECT, 'flags: str | None = None'],
    doc: `Fails unless the string matches a regular expression, and returns the match.

When the pattern has groups, it returns a list of the whole match and each group.

${REGEXP_DOC}`,
    example:
      '${match}    ${count} =    Should Match Regexp    3 cups    (\\\\d+) cups?\nShould Be Equal    ${count}    3',
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const found = search(args);
      if (!found) throw assertionFailure(style, describe(args.string, false, args.pattern));
      return found.length > 1 ? found : found[0];
    },
  }),
  keyword({
    name: 'Should Not Match Regexp',
    args: [...SUBJECT, 'flags: str | None = None'],
    doc: `Fails if the string matches a regular expression.\n\n${REGEXP_DOC}`,
    example: 'Should Not Match Regexp    some cups    \\\\d+',
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      if (search(args)) throw assertionFailure(style, describe(args.string, true, args.pattern));
    },
  }),
  keyword({
    name: 'Regexp Escape',
    args: ['*patterns: str | bytes'],
    doc: 'Returns the text with a backslash before each character that is special in a regular expression.\n\nSeveral texts give a list.',
    example: '${pattern} =    Regexp Escape    1+1\nShould Match Regexp    1+1=2    ^${pattern}',
    run({ patterns }) {
      const escaped = patterns.map((text) =>
        text instanceof PyBytes ? PyBytes.fromLatin1(escapePattern(text.toLatin1())) : escapePattern(safeStr(text)),
      );
      return escaped.length > 1 ? escaped : (escaped[0] ?? '');
    },
  }),
];

function edgeChecks(edge: 'Start' | 'End', passing: string, failing: string): LibraryKeyword[] {
  const verb = edge.toLowerCase();
  return [true, false].map((wanted) => {
    const name = `Should ${wanted ? '' : 'Not '}${edge} With`;
    return keyword({
      name,
      args: ['str1: str | bytes', 'str2: str | bytes', ...MESSAGE_ARGUMENTS, ...LOOSENING],
      doc: `Fails ${wanted ? 'unless' : 'if'} \`\`str1\`\` ${verb}s with \`\`str2\`\`.\n\n${LOOSENING_DOC} ${MESSAGE_DOC}`,
      example: `${name}    ${wanted ? passing : failing}`,
      run(args, context, given) {
        const style = messageStyle(args, given, context);
        const [text, part] = [normalizeValue(args.str1, args), normalizeValue(alike(args.str1, args.str2), args)];
        if (isTruthy(call(getAttribute(text, `${verb}swith`), [part])) === wanted) return;
        throw assertionFailure(
          style,
          `'${safeStr(text)}' ${wanted ? `does not ${verb}` : `${verb}s`} with '${safeStr(part)}'`,
        );
      },
    });
  });
}

function globCheck(wanted: boolean, name: string, summary: string, sample: string): LibraryKeyword {
  return keyword({
    name,
    args: [...SUBJECT, IGNORE_CASE],
    doc: `${summary}\n\n${GLOB_DOC} ${MESSAGE_DOC}`,
    example: `${name}    ${sample}`,
    run(args, context, given) {
      const style = messageStyle(args, given, context);
      const comparable = (value: Value): string => safeStr(normalizeValue(safeStr(value), args));
      if (matchesGlob(comparable(args.string), comparable(args.pattern)) === wanted) return;
      throw assertionFailure(style, describe(args.string, !wanted, args.pattern));
    },
  });
}

/** The first match and then its groups. */
function search({
  string,
  pattern,
  flags,
}: {
  string: Value;
  pattern: Value;
  flags: string | null;
}): Value[] | undefined {
  const compiled = compileWithFlags(alike(string, pattern), flags);
  const match = compiled.search(compiled.read(string));
  return match
    ? [match.group(), ...match.groups()].map((text) => (text === null ? null : compiled.write(text)))
    : undefined;
}

function describe(text: Value, matches: boolean, pattern: Value): string {
  return `'${safeStr(text)}' ${matches ? 'matches' : 'does not match'} '${safeStr(pattern)}'`;
}
