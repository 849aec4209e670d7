import { RotateCw } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { ProblemsList } from '../../problems/ProblemsList';
import { Button } from '../../widgets/Button';
import { ProgressLine } from '../../widgets/ProgressLine';
import { useAnalysis } from '../analysis/analysis-store';
import { wakeAnalysis } from '../analysis/wake';
import { Outline } from '../outline/Outline';
import styles from './EditorPanel.module.css';
import { type PanelTab, usePanel } from './panel-store';

export function PanelContent({ tab }: { readonly tab: Exclude<PanelTab, 'console'> }): ReactElement {
  const status = useAnalysis((state) => state.status);
  const wantsFocus = usePanel((state) => state.wantsFocus);
  const tree = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!wantsFocus || status !== 'ready') return undefined;
    // A frame later, because the closing palette first gives the focus back.
    const frame = requestAnimationFrame(() => {
      tree.current?.focus();
      usePanel.setState({ wantsFocus: false });
    });
    return () => cancelAnimationFrame(frame);
  }, [wantsFocus, status]);

  if (status === 'ready') return tab === 'problems' ? <ProblemsList ref={tree} /> : <Outline ref={tree} />;
  if (status !== 'failed') return <ProgressLine label="Checking the files" />;
  return (
    <p className={styles.note}>
      The files could not be checked. You can still edit and run them.
      <Button icon={RotateCw} onPress={wakeAnalysis}>
        Try again
      </Button>
    </p>
  );
}
