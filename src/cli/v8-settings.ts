const FLAGS = [
  // Less inlining halves the work of the optimising compiler, so the engine gets fast sooner.
  '--max-inlined-bytecode-size-cumulative=150',
  // What a step allocates dies at once. A larger young generation would only touch fresh memory, which is slow.
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
];

/**
 * Most runs are over before V8's defaults, which are made for servers, have paid off. Only Node 20's V8 is tuned: later
 * ones have a quick compiler for that stretch, and other flags.
 */
export function tuneForShortRuns(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // The bytecode of Node's own modules is refused once a flag has changed, so those that every run needs load first.
  void [process.stdout, process.stderr, AbortController];
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
