/** Robot Framework's exit codes. Those below `manyFailures` are the number of failed tests. */
export const EXIT_CODES = {
  manyFailures: 250,
  informationShown: 251,
  invalidInput: 252,
  stoppedByUser: 253,
  internalError: 255,
} as const;
