import { DataError } from '../../engine/errors';
import { EXAMPLES, type Example } from '../../project/examples/examples';
import { showPane } from '../layout/layout-store';
import { openSeparately } from '../projects/open-project';
import { showToast } from '../widgets/toast-store';

export async function openExample({ id, project }: Example): Promise<void> {
  const origin = `example:${id}`;
  const { isEditedCopy } = await openSeparately(project, { origin });
  showPane('editor');
  if (!isEditedCopy) return;
  const onPress = (): void => void openSeparately(project, { origin, startOver: true });
  showToast({ message: 'This is your edited copy of the example.', action: { label: 'Start over', onPress } });
}

/** Throws a DataError when there is no such example. */
export function exampleWithId(id: string): Example {
  const example = EXAMPLES.find((each) => each.id === id);
  if (example === undefined) throw new DataError(`The gallery has no example '${id}'.`);
  return example;
}
