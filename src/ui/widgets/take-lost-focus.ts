/** A ref for what has replaced the element that had the focus, which would leave the keyboard nowhere. */
export function takeLostFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus({ preventScroll: true });
}
