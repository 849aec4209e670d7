import { useEffect, useState } from 'react';
import { openDropped } from '../transfer-actions';

/** Opens files that are dropped where nothing else takes them. Returns whether some are being held there. */
export function usePageDrop(): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const take = ({ dataTransfer, defaultPrevented }: DragEvent): DataTransfer | undefined =>
      dataTransfer?.types.includes('Files') && !defaultPrevented ? dataTransfer : undefined;
    const onDrag = (event: DragEvent): void => {
      const files = take(event);
      if (files === undefined) return;
      event.preventDefault();
      if (event.type === 'drop') openDropped(files, 'page');
      else setIsOver(true);
    };
    // A part of the page that takes the files itself stops the event, and then only these hear it.
    for (const type of ['dragover', 'dragleave', 'drop']) {
      addEventListener(type, () => setIsOver(false), { capture: true, signal });
    }
    addEventListener('dragover', onDrag, { signal });
    addEventListener('drop', onDrag, { signal });
    return () => listening.abort();
  }, []);
  return isOver;
}
