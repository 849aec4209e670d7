import type { editor } from './monaco';

export function textSizes(scale: number): editor.IEditorOptions {
  return {
    fontSize: 13 * scale,
    lineHeight: Math.round(21 * scale),
    suggestLineHeight: 24 * scale,
    inlayHints: { fontSize: 11 * scale, padding: true },
  };
}

export const EDITOR_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  detectIndentation: false,
  // By default a wrapped line may part a variable's name from its sign.
  wordWrapBreakBeforeCharacters: '',
  tabSize: 4,
  ...textSizes(1),
  // From the left: run buttons, line numbers, statuses, folding.
  glyphMargin: true,
  lineNumbersMinChars: 2,
  lineDecorationsWidth: 18,
  padding: { top: 10, bottom: 10 },
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'all',
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollBeyondLastColumn: 1,
  renderFinalNewline: 'on',
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  fixedOverflowWidgets: true,
  'semanticHighlighting.enabled': true,
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
  // Enter after a name that is typed in full starts a new line.
  acceptSuggestionOnEnter: 'smart',
  suggest: { showWords: false, snippetsPreventQuickSuggestions: false },
  gotoLocation: { multipleDefinitions: 'goto' },
};
