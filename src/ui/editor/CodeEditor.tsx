import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useProject } from '../files/project-store';
import { usePreferences } from '../layout/preferences';
import { useScale } from '../presenter/presenter-mode';
import { useIsDark } from '../theme/theme';
import { useActiveEditor } from './active-editor';
import { useAnalysis } from './analysis/analysis-store';
import { needsAnalysis, wakeAnalysis } from './analysis/wake';
import styles from './CodeEditor.module.css';
import { colourNow } from './colour-now';
import { createView, models } from './create-view';
import { textSizes } from './editor-options';
import { type editor, Range } from './monaco';
import { applyEditorTheme } from './monaco-theme';
import { type RevealedLine, useRevealedLine } from './reveal-source';

export function CodeEditor({ path }: { readonly path: string }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<editor.IStandaloneCodeEditor>();
  const isDark = useIsDark();
  const generation = useProject((state) => state.generation);
  const revealed = useRevealedLine((state) => state.revealed);
  const hidesHints = usePreferences((preferences) => preferences.hidesArgumentNames);
  const scale = useScale();
  const hasFeatures = useLanguageHelp();

  // biome-ignore lint/correctness/useExhaustiveDependencies: the late features bring colours of their own to fill in.
  useLayoutEffect(() => applyEditorTheme(isDark), [isDark, hasFeatures]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another project has another model for the same path.
  useLayoutEffect(() => {
    view?.updateOptions({
      ariaLabel: `Editor: ${path}. Press Escape and then Tab to leave it.`,
      // Prose wraps, while code leaves that to live mode.
      wordWrapOverride1: /\.md$/i.test(path) ? 'on' : 'inherit',
    });
    return view && models.show(view, path);
  }, [view, path, generation]);

  useLayoutEffect(() => (view && revealed?.path === path ? mark(view, revealed) : undefined), [view, path, revealed]);

  // Last, so that the effects above leave the editor before it is disposed of.
  useLayoutEffect(() => {
    if (container.current === null) return;
    const created = createView(container.current);
    setView(created);
    return () => created.dispose();
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each of them leaves text that has no colours yet.
  useEffect(() => {
    if (view) colourNow(view);
  }, [view, path, generation, isDark, hasFeatures]);
  useEffect(() => view?.updateOptions({ inlayHints: { enabled: hidesHints ? 'off' : 'on' } }), [view, hidesHints]);
  useLayoutEffect(() => view?.updateOptions(textSizes(scale)), [view, scale]);

  // Monaco puts its menus beside the editor, and defines its colours only under a class of its own.
  return (
    <div
      ref={container}
      className={`${styles.editor} monaco-component`}
      data-features={hasFeatures ? 'all' : 'basic'}
    />
  );
}

/** Loads the language help once it is wanted, and tells whether the editor's part of it has arrived. */
function useLanguageHelp(): boolean {
  const [hasFeatures, setHasFeatures] = useState(false);
  const isNeeded = useProject(({ project }) => needsAnalysis(project.files));
  const isAwake = useAnalysis(({ status }) => status !== 'asleep');
  const active = useActiveEditor((state) => state.active);
  useEffect(() => {
    if (isAwake) active?.loadFeatures().then(() => setHasFeatures(true));
    else if (isNeeded) wakeAnalysis();
  }, [isNeeded, isAwake, active]);
  return hasFeatures;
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
    const start = model && line <= model.getLineCount() ? model.getLineFirstNonWhitespaceColumn(line) : 0;
    const position = { lineNumber: line, column: revealed.column ?? (start || 1) };
    view.setPosition(position);
    view.revealPositionInCenterIfOutsideViewport(position);
    view.focus();
    // Coming back to the file later must not move the cursor again.
    useRevealedLine.setState({ revealed: { ...revealed, focus: false } });
  }
  return () => marks.clear();
}
