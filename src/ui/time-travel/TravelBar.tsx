import { StepBack, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLog } from '../log/log-store';
import { rowOf } from '../log/model/items';
import { titleOf } from '../log/model/labels';
import { useShownResult } from '../outputs/shown-result';
import { IconButton } from '../widgets/Button';
import styles from './TravelBar.module.css';
import { recordedStore, TRAVEL_COMMANDS, travelTo } from './travel';

/** Goes under the log of a finished run, and moves through its steps. */
export function TravelBar(): ReactElement | undefined {
  const store = useShownResult((state) => (state.live ? undefined : recordedStore(state)));
  const row = useLog(({ selected }) => rowOf(selected)) ?? 0;
  if (!store) return undefined;
  const { stepBackwards, stepForwards } = TRAVEL_COMMANDS;
  return (
    <section className={styles.bar} aria-label="Time travel">
      <span>Time travel</span>
      <IconButton icon={StepBack} label={stepBackwards.title} shortcut="Shift+F7" onPress={stepBackwards.perform} />
      <IconButton icon={StepForward} label={stepForwards.title} shortcut="F7" onPress={stepForwards.perform} />
      <input
        type="range"
        aria-label="Moment of the run"
        aria-valuetext={titleOf(store, row)}
        max={store.size - 1}
        value={row}
        onChange={({ target: { valueAsNumber: to } }) => travelTo(to, to < row ? -1 : 1)}
      />
    </section>
  );
}
