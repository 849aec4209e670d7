import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { useProject } from '../files/project-store';
import { useIsDark } from '../theme/theme';
import styles from './CodeEditor.module.css';
import { FileModels } from './file-models';
import { editor, Range } from './monaco';
import { applyEditorTheme } from './monaco-theme';
import { type RevealedLine, useRevealedLine } from './reveal-source';
import { registerRobotLanguage } from './robot-language';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  detectIndentation: false,
  tabSize: 4,
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 4,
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
};

registerRobotLanguage();
const models = new FileModels();

export function CodeEditor({ path }: { readonly path: string }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<editor.IStandaloneCodeEditor>();
  const isDark = useIsDark();
  const generation = useProject((state) => state.generation);
  const revealed = useRevealedLine((state) => state.revealed);

  useLayoutEffect(() => applyEditorTheme(isDark), [isDark]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another project has another model for the same path.
  useLayoutEffect(() => {
    view?.updateOptions({ ariaLabel: `Editor: ${path}` });
    return view && models.show(view, path);
  }, [view, path, generation]);

  useLayoutEffect(() => (view && revealed?.path === path ? mark(view, revealed) : undefined), [view, path, revealed]);

  // Last, so that the effects above leave the editor before it is disposed of.
  useLayoutEffect(() => {
    if (container.current === null) return;
    const fontFamily = getComputedStyle(container.current).getPropertyValue('--font-mono');
    const created = editor.create(container.current, { ...OPTIONS, fontFamily });
    created.onDidChangeModelContent(() => useRevealedLine.setState({ revealed: undefined }));
    setView(created);
    return () => created.dispose();
  }, []);

  // Monaco puts its menus beside the editor, and defines its colours only under a class of its own.
  return <div ref={container} className={`${styles.editor} monaco-component`} />;
}

/** Returns the function that takes the mark away. */
function mark(view: editor.ICodeEditor, revealed: RevealedLine): () => void {
  const { line, focus } = revealed;
  const options = { isWholeLine: true, className: styles.revealed, marginClassName: styles.revealedMargin };
  const marks = view.createDecorationsCollection([{ range: new Range(line, 1, line, 1), options }]);
  // On a phone the pane has only now got its size.
  view.layout();
  view.revealLineInCenterIfOutsideViewport(line);
  if (focus) {
    const model = view.getModel();
    const column = model && line <= model.getLineCount() ? model.getLineFirstNonWhitespaceColumn(line) : 0;
    view.setPosition({ lineNumber: line, column: column || 1 });
    view.focus();
    // Coming back to the file later must not move the cursor again.
    useRevealedLine.setState({ revealed: { ...revealed, focus: false } });
  }
  return () => marks.clear();
}
