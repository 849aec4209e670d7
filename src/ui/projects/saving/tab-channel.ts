/** Tells this site's other tabs that a stored project has changed. Saving is safe without it; following is not. */
import * as v from 'valibot';

const TabMessage = v.object({
  kind: v.picklist(['edited', 'deleted']),
  id: v.string(),
  conflicts: v.pipe(v.array(v.object({ path: v.string(), copy: v.string() })), v.readonly()),
});
export type TabMessage = v.InferOutput<typeof TabMessage>;

/** Returns the function that sends. */
export function joinTabs(onMessage: (message: TabMessage) => void): (message: TabMessage) => void {
  try {
    const channel = new BroadcastChannel('robopad.projects');
    channel.onmessage = ({ data }) => v.is(TabMessage, data) && onMessage(data);
    return (message) => channel.postMessage(message);
  } catch {
    // Some browsers block the channel along with storage.
    return () => undefined;
  }
}
