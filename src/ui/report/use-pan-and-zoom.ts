import { type HTMLAttributes, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { panView, type TimeSpan, zoomView } from './timeline-bars';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

/** Wheel, drag and key handling for a chart of `view`. Spread the result on the element of `ref`. */
export function usePanAndZoom(
  ref: RefObject<HTMLElement | null>,
  view: TimeSpan,
  whole: TimeSpan,
  setView: (view: TimeSpan) => void,
): HTMLAttributes<HTMLElement> {
  const press = useRef({ x: 0, view });

  const turnWheel = useEffectEvent((event: WheelEvent, { left, width }: DOMRect) => {
    if (event.ctrlKey || event.metaKey) {
      const factor = Math.exp(Math.max(-50, Math.min(50, event.deltaY)) / 100);
      setView(zoomView(view, whole, factor, (event.clientX - left) / width));
    } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) setView(panView(view, whole, event.deltaX / width));
    else return;
    event.preventDefault();
  });

  // React's own wheel listeners are passive, and could not keep the browser from zooming the page.
  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const listener = (event: WheelEvent): void => turnWheel(event, element.getBoundingClientRect());
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [ref]);

  const afterKey: Readonly<Record<string, () => TimeSpan>> = {
    '+': () => zoomView(view, whole, 1 / 2),
    '=': () => zoomView(view, whole, 1 / 2),
    '-': () => zoomView(view, whole, 2),
    '0': () => whole,
    ArrowLeft: () => panView(view, whole, -0.2),
    ArrowRight: () => panView(view, whole, 0.2),
  };

  return {
    onKeyDown: (event) => {
      const next = event.ctrlKey || event.metaKey || event.altKey ? undefined : afterKey[event.key]?.();
      if (!next) return;
      event.preventDefault();
      setView(next);
    },
    onPointerDown: ({ clientX }) => {
      press.current = { x: clientX, view };
    },
    onPointerMove: ({ buttons, clientX, currentTarget, pointerId }) => {
      const moved = press.current.x - clientX;
      if (buttons !== 1 || (Math.abs(moved) < DRAG_PIXELS && !currentTarget.hasPointerCapture(pointerId))) return;
      // Capturing also keeps the end of the drag from clicking the bar under it.
      currentTarget.setPointerCapture(pointerId);
      setView(panView(press.current.view, whole, moved / currentTarget.clientWidth));
    },
  };
}
