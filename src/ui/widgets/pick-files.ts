type PickOptions = Partial<Pick<HTMLInputElement, 'multiple' | 'accept' | 'webkitdirectory'>>;

/** Opens the system's file picker. Call it while handling a click or a key, or the browser refuses. */
export function pickFiles(options: PickOptions, onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  input.click();
}
