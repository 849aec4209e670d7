/** Marks a zip that has no wrapping folder. Zips are kept for ever, so this text never changes. */
export const ZIP_COMMENT = 'Made with Robopad.';
