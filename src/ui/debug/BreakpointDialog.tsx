import { type ReactElement, useState } from 'react';
import { baseName } from '../../text/paths';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { TextField } from '../widgets/TextField';
import { breakpointAt, type Place, removeBreakpoint, setBreakpoint } from './breakpoints';

export function BreakpointDialog(place: Place): ReactElement {
  const existing = breakpointAt(place);
  const [condition, setCondition] = useState(existing?.condition ?? '');
  const [message, setMessage] = useState(existing?.message ?? '');
  const save = (): void => {
    setBreakpoint({ ...place, condition: condition.trim() || undefined, message: message.trim() || undefined });
    closeDialog();
  };
  const remove = (): void => {
    removeBreakpoint(place);
    closeDialog();
  };
  const footer = (
    <>
      <Button onPress={existing ? remove : closeDialog}>{existing ? 'Remove' : 'Cancel'}</Button>
      <Button variant="primary" type="submit">
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Breakpoint at ${baseName(place.source)}:${place.line}`}
      footer={footer}
      onClose={closeDialog}
      onSubmit={save}
    >
      <TextField
        code
        autoFocus
        label="Condition"
        placeholder="$count > 3"
        description="Pauses only when this holds. Write it as the condition of an IF."
        value={condition}
        onChange={setCondition}
      />
      <TextField
        code
        label="Log message"
        placeholder="The count is ${count}"
        description="Makes it a log point, which writes this in the keyword console and does not pause."
        value={message}
        onChange={setMessage}
      />
    </Dialog>
  );
}
