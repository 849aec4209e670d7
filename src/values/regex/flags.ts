export const IGNORECASE = 2;
export const LOCALE = 4;
export const MULTILINE = 8;
export const DOTALL = 16;
export const UNICODE = 32;
export const VERBOSE = 64;
export const ASCII = 256;

/** In the order in which a pattern's `repr` lists them. */
export const FLAGS_BY_NAME = new Map(
  Object.entries({ IGNORECASE, LOCALE, MULTILINE, DOTALL, UNICODE, VERBOSE, ASCII }),
);

export const FLAGS_BY_LETTER = new Map(
  Object.entries({ i: IGNORECASE, L: LOCALE, m: MULTILINE, s: DOTALL, u: UNICODE, x: VERBOSE, a: ASCII }),
);
