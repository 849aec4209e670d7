const DAY_MILLISECONDS = 86_400_000;

/** `Today, 14:05`, `Yesterday, 9:30` or `3 Mar 2026, 14:05`, in the visitor's time zone and way of writing dates. */
export function describeTime(time: number, now: number = Date.now()): string {
  const date = new Date(time);
  const daysAgo = Math.round((startOfDay(now) - startOfDay(time)) / DAY_MILLISECONDS);
  const day = ['Today', 'Yesterday'][daysAgo] ?? date.toLocaleDateString(undefined, { dateStyle: 'medium' });
  return `${day}, ${date.toLocaleTimeString(undefined, { timeStyle: 'short' })}`;
}

function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0);
}
