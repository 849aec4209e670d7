/** Which project a tab shows. It is in the history entry, so a reload or Back finds it and a new visit does not. */
import * as v from 'valibot';

const EntryState = v.object({ projectId: v.string() });

export function projectOfTab(): string | undefined {
  const state: unknown = history.state;
  return v.is(EntryState, state) ? state.projectId : undefined;
}

export function rememberInTab(projectId: string): void {
  history.replaceState({ ...history.state, projectId }, '');
}
