import { showToast } from './toast-store';

/** Copies the text and says so. Call it in answer to a click or a key. */
export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelecting(text)) {
      const message = 'The browser does not let this page use the clipboard. Select the text and copy it by hand.';
      return showToast({ tone: 'error', message });
    }
  }
  showToast({ message: confirmation });
}

/** For plain HTTP, where there is no `navigator.clipboard`, and for frames that may not use it. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  area.style.cssText = 'position: fixed; top: 0; opacity: 0';
  // A dialog takes the focus back from anything outside it.
  (focused?.closest('[role="dialog"]') ?? document.body).append(area);
  area.focus({ preventScroll: true });
  area.select();
  const isCopied = document.execCommand('copy');
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  area.remove();
  return isCopied;
}
