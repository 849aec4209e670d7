import { editor } from './monaco';

/** Monaco's names for the parts of an editor, and the design token of each. */
const PART_COLOURS = {
  focusBorder: '--accent',
  foreground: '--text',
  'editor.background': '--surface',
  'editor.foreground': '--syntax-text',
  'editor.lineHighlightBackground': '--line-highlight',
  'editor.selectionBackground': '--text-selection',
  'editor.inactiveSelectionBackground': '--surface-pressed',
  'editor.selectionHighlightBackground': '--surface-pressed',
  'editor.findMatchBorder': '--accent',
  'editor.findMatchBackground': '--line-highlight',
  'editor.findMatchHighlightBackground': '--surface-selected',
  'editor.rangeHighlightBackground': '--line-highlight',
  'editorBracketHighlight.foreground1': '--syntax-text',
  'editorBracketHighlight.foreground2': '--syntax-text',
  'editorBracketHighlight.foreground3': '--syntax-text',
  'editorBracketMatch.background': '--surface-hover',
  'editorBracketMatch.border': '--border-strong',
  'editorCursor.foreground': '--accent',
  'editorError.foreground': '--fail',
  'editorWarning.foreground': '--skip',
  'editorInfo.foreground': '--accent',
  'editorIndentGuide.background1': '--border',
  'editorIndentGuide.activeBackground1': '--border-strong',
  'editorLineNumber.foreground': '--text-faint',
  'editorLineNumber.activeForeground': '--text',
  'editorOverviewRuler.findMatchForeground': '--accent',
  'editorWhitespace.foreground': '--border-strong',
  'editorWidget.background': '--surface-raised',
  'editorWidget.border': '--border',
  'input.background': '--surface',
  'input.border': '--border-strong',
  'list.activeSelectionBackground': '--surface-selected',
  'list.activeSelectionForeground': '--text',
  'list.hoverBackground': '--surface-hover',
  'menu.background': '--surface-raised',
  'menu.border': '--border',
  'menu.foreground': '--text',
  'menu.selectionBackground': '--surface-selected',
  'menu.selectionForeground': '--text',
  'menu.separatorBackground': '--border',
  'scrollbarSlider.background': '--surface-pressed',
  'scrollbarSlider.hoverBackground': '--border-strong',
  'widget.border': '--border',
  descriptionForeground: '--text-muted',
  'icon.foreground': '--text-muted',
  'badge.background': '--surface-pressed',
  'badge.foreground': '--text',
  'editor.hoverHighlightBackground': '--surface-hover',
  'editor.foldBackground': '--line-highlight',
  'editor.snippetTabstopHighlightBackground': '--surface-pressed',
  'editorActionList.focusBackground': '--surface-selected',
  'editorHoverWidget.statusBarBackground': '--surface-sunken',
  'editorHoverWidget.border': '--border',
  'editorInlayHint.background': '--surface-hover',
  'editorInlayHint.foreground': '--text-muted',
  'editorOverviewRuler.errorForeground': '--fail',
  'editorLightBulb.foreground': '--accent',
  'editorLightBulbAutoFix.foreground': '--accent',
  'editorLink.activeForeground': '--accent',
  'editorMarkerNavigation.background': '--surface-sunken',
  'editorSuggestWidget.border': '--border',
  'editorSuggestWidget.foreground': '--text',
  'editorSuggestWidget.selectedIconForeground': '--accent',
  'editorWidget.foreground': '--text',
  'inputValidation.infoBackground': '--surface-raised',
  'inputValidation.infoBorder': '--accent',
  'list.focusHighlightForeground': '--accent',
  'list.focusOutline': '--surface-selected',
  'list.highlightForeground': '--accent',
  'list.inactiveSelectionBackground': '--surface-selected',
  'peekView.border': '--accent',
  'peekViewEditor.background': '--surface-sunken',
  'peekViewEditor.matchHighlightBackground': '--match',
  'peekViewResult.background': '--surface-raised',
  'peekViewResult.fileForeground': '--text',
  'peekViewResult.lineForeground': '--text-muted',
  'peekViewResult.matchHighlightBackground': '--match',
  'peekViewResult.selectionBackground': '--surface-selected',
  'peekViewResult.selectionForeground': '--text',
  'peekViewTitle.background': '--surface-raised',
  'peekViewTitleDescription.foreground': '--text-muted',
  'peekViewTitleLabel.foreground': '--text',
  'symbolIcon.classForeground': '--syntax-setting',
  'symbolIcon.enumeratorMemberForeground': '--syntax-variable',
  'symbolIcon.fieldForeground': '--text-muted',
  'symbolIcon.functionForeground': '--syntax-call',
  'symbolIcon.keywordForeground': '--syntax-control',
  'symbolIcon.moduleForeground': '--syntax-header',
  'symbolIcon.propertyForeground': '--syntax-setting',
  'symbolIcon.variableForeground': '--syntax-variable',
  'textCodeBlock.background': '--surface-hover',
  'textLink.activeForeground': '--accent',
  'textLink.foreground': '--accent',
};

/** Kinds of token, ours and those of Monaco's languages, with a design token and a font style. */
const TOKEN_STYLES: readonly (readonly [kinds: readonly string[], colour: string, fontStyle?: string])[] = [
  [['', 'text'], '--syntax-text'],
  [['embedded'], '--syntax-variable', 'italic'],
  [['parameter'], '--text-muted', 'italic'],
  [['header'], '--syntax-header', 'bold'],
  [['definition'], '--syntax-definition', 'bold'],
  [['setting', 'tag', 'metatag', 'type'], '--syntax-setting'],
  [['keyword'], '--syntax-control'],
  [['call', 'string'], '--syntax-call'],
  [['variable', 'number', 'attribute.name', 'regexp'], '--syntax-variable'],
  [['comment'], '--syntax-comment', 'italic'],
  [['documentation', 'delimiter'], '--text-muted'],
  [['invalid'], '--fail'],
  [['strong'], '--text', 'bold'],
  [['emphasis'], '--text', 'italic'],
];

/** Gives every editor the colours that the design tokens have just now. */
export function applyEditorTheme(isDark: boolean): void {
  const probe = document.body.appendChild(document.createElement('span'));
  const resolve = (token: string): string => {
    probe.style.color = `var(${token})`;
    return toHex(getComputedStyle(probe).color);
  };
  editor.defineTheme('robopad', {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: false,
    colors: Object.fromEntries(Object.entries(PART_COLOURS).map(([part, token]) => [part, resolve(token)])),
    rules: TOKEN_STYLES.flatMap(([kinds, colour, fontStyle = '']) =>
      kinds.map((token) => ({ token, foreground: resolve(colour), fontStyle })),
    ),
  });
  probe.remove();
  editor.setTheme('robopad');
}

/** From `rgb(1, 2, 3)` or `rgba(1, 2, 3, 0.5)`. */
function toHex(colour: string): string {
  const channels = (colour.match(/[\d.]+/g) ?? []).map((text, index) =>
    Math.round(Number(text) * (index < 3 ? 1 : 255)),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
