import { type ReactElement, useMemo, useState } from 'react';
import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import { DEFAULT_RUN_SETTINGS } from '../../project/project';
import { changeProject, currentProject } from '../files/project-store';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { TextArea } from '../widgets/TextField';
import { OptionFields } from './OptionFields';
import { readCommand, readEnvironment, toDraft, toRunSettings, withCommand } from './options-draft';
import styles from './RunOptionsDialog.module.css';

export function RunOptionsDialog(): ReactElement {
  const [draft, setDraft] = useState(() => toDraft(currentProject().runSettings));
  const command = useMemo(() => readCommand(draft, currentProject()), [draft]);
  const environment = readEnvironment(draft);
  const isValid = command.error === undefined && environment.error === undefined;

  function apply(): void {
    changeProject((project) => ({ ...project, runSettings: toRunSettings(draft) }));
    closeDialog();
  }

  const footer = (
    <>
      <Button variant="quiet" onPress={() => setDraft(toDraft(DEFAULT_RUN_SETTINGS))}>
        Reset
      </Button>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit" isDisabled={!isValid}>
        Apply
      </Button>
    </>
  );
  return (
    <Dialog title="Run options" size="wide" footer={footer} onSubmit={apply} onClose={closeDialog}>
      <TextArea
        label="Command line"
        description="Paste any robot command, or use the fields below. Without a path the whole project runs."
        code
        rows={2}
        value={draft.command}
        error={command.error}
        onChange={(text) => setDraft({ ...draft, command: text })}
      />
      <fieldset className={styles.fields} disabled={command.value === undefined}>
        <OptionFields
          options={command.value?.options ?? DEFAULT_RUN_OPTIONS}
          onChange={(options) => setDraft(withCommand(draft, { options, operands: command.value?.operands ?? [] }))}
        />
      </fieldset>
      <TextArea
        label="Environment variables"
        description="NAME=value, one per line. Suites read them as %{NAME}. They stay in this browser."
        code
        rows={2}
        value={draft.environment}
        error={environment.error}
        onChange={(text) => setDraft({ ...draft, environment: text })}
      />
    </Dialog>
  );
}
