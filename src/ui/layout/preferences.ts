import * as v from 'valibot';
import { create } from 'zustand';
import { readItem, writeItem } from '../projects/web-storage';

const KEY = 'robopad.preferences';

const Preferences = v.object({
  version: v.literal(1),
  theme: v.picklist(['system', 'light', 'dark']),
  /** Per cent of the window, by pane. */
  paneSizes: v.optional(v.record(v.string(), v.number())),
  hidesArgumentNames: v.optional(v.boolean()),
});
export type Preferences = v.InferOutput<typeof Preferences>;

export const usePreferences = create<Preferences>(load);

// Without storage, preferences last for this visit.
usePreferences.subscribe((preferences) => writeItem('localStorage', KEY, JSON.stringify(preferences)));

function load(): Preferences {
  try {
    return v.parse(Preferences, JSON.parse(readItem('localStorage', KEY) ?? ''));
  } catch {
    return { version: 1, theme: 'system' };
  }
}
