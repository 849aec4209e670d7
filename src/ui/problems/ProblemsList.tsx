import { CircleCheck, Lightbulb } from 'lucide-react';
import { type ReactElement, type RefObject, useMemo, useState } from 'react';
import { useAnalysis } from '../editor/analysis/analysis-store';
import panel from '../editor/panel/EditorPanel.module.css';
import { useClosedRows } from '../editor/panel/use-closed-rows';
import { FileIcon } from '../files/FileIcon';
import { Button } from '../widgets/Button';
import { flattenTree } from '../widgets/tree/rows';
import { Tree } from '../widgets/tree/Tree';
import styles from './ProblemsList.module.css';
import { fixProblem, revealProblem } from './problem-actions';
import { groupProblems, type Problem, type ProblemFile } from './problem-rows';
import { SeverityIcon } from './SeverityIcon';

type Item = ProblemFile | Problem;

export function ProblemsList({ ref }: { readonly ref: RefObject<HTMLDivElement | null> }): ReactElement {
  const checked = useAnalysis((state) => state.checked);
  const [selected, setSelected] = useState<string>();
  const [closed, setOpen] = useClosedRows();
  const rows = useMemo(
    () =>
      flattenTree<Item>(groupProblems(checked), {
        key: (item) => item.key,
        isExpanded: (item) => (item.kind === 'file' ? !closed.has(item.key) : undefined),
        children: (item) => (item.kind === 'file' ? item.problems : []),
      }),
    [checked, closed],
  );
  if (rows.count === 0) {
    return (
      <p className={panel.note}>
        <CircleCheck size={14} aria-hidden />
        No problems. Mistakes show up here as you type.
      </p>
    );
  }
  // Until one is chosen, the first problem is explained.
  const shown = (rows.at(rows.indexOf(selected ?? '')) ?? rows.at(1))?.item;
  return (
    <div className={styles.problems}>
      <Tree
        ref={ref}
        label="Problems"
        rows={rows}
        selected={shown?.key}
        renderItem={(item) => (item.kind === 'file' ? <FileRow file={item} /> : <ProblemRow problem={item} />)}
        onToggle={(item, open) => setOpen(item.key, open)}
        onActivate={(item) => item.kind === 'problem' && revealProblem(item, true)}
        onSelect={(item) => {
          setSelected(item.key);
          if (item.kind === 'problem') revealProblem(item, false);
        }}
      />
      {shown?.kind === 'problem' && <Advice problem={shown} />}
    </div>
  );
}

function FileRow({ file: { path, problems } }: { readonly file: ProblemFile }): ReactElement {
  return (
    <>
      <FileIcon path={path} />
      <span className={panel.label}>{path}</span>
      <span className={styles.count}>{problems.length}</span>
    </>
  );
}

function ProblemRow({ problem: { severity, message, range, fixes } }: { readonly problem: Problem }): ReactElement {
  return (
    <>
      <SeverityIcon severity={severity} />
      <span className={panel.label} title={message}>
        {message}
      </span>
      {fixes.length > 0 && <Lightbulb size={13} color="var(--accent)" role="img" aria-label="has a quick fix" />}
      <span className={panel.place}>
        {range.start.line}:{range.start.column}
      </span>
    </>
  );
}

function Advice({ problem }: { readonly problem: Problem }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section className={styles.advice} aria-label="About this problem" tabIndex={0}>
      <p>{problem.explanation ?? problem.message}</p>
      {problem.fixes.map((fix) => (
        <Button key={fix.title} icon={Lightbulb} onPress={() => fixProblem(problem, fix)}>
          {fix.title}
        </Button>
      ))}
    </section>
  );
}
