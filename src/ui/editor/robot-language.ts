import type { Highlight } from '../../syntax/highlight';
import { highlightLine, type LineContext, START_OF_FILE } from './line-highlighter';
import { languages } from './monaco';
import { TOKEN_KINDS } from './token-kinds';

export const ROBOT_LANGUAGE = 'robotframework';

class LineState implements languages.IState {
  readonly context: LineContext;

  constructor(context: LineContext) {
    this.context = context;
  }

  clone(): LineState {
    return this;
  }

  /** After an edit, Monaco colours lines again only until it meets a state that it had before. */
  equals(other: LineState): boolean {
    return JSON.stringify(this.context) === JSON.stringify(other.context);
  }
}

export function registerRobotLanguage(): void {
  languages.register({ id: ROBOT_LANGUAGE, extensions: ['.robot', '.resource'], aliases: ['Robot Framework'] });
  languages.setLanguageConfiguration(ROBOT_LANGUAGE, {
    comments: { lineComment: '#' },
    brackets: [
      ['{', '}'],
      ['[', ']'],
      ['(', ')'],
    ],
    colorizedBracketPairs: [],
    autoClosingPairs: [{ open: '{', close: '}' }],
    folding: { offSide: true },
  });
  languages.setTokensProvider(ROBOT_LANGUAGE, {
    getInitialState: () => new LineState(START_OF_FILE),
    tokenize(line, { context }: LineState): languages.ILineTokens {
      const { highlights, next } = highlightLine(line, context);
      return { tokens: toTokens(highlights), endState: new LineState(next) };
    },
  });
}

/** Monaco's tokens have only a start, and the first is at 0. Blanks take the colour of what is before them. */
function toTokens(highlights: readonly Highlight[]): languages.IToken[] {
  const tokens = highlights.map(({ type, column }) => ({ startIndex: column, scopes: TOKEN_KINDS[type] }));
  return tokens[0]?.startIndex === 0 ? tokens : [{ startIndex: 0, scopes: '' }, ...tokens];
}
