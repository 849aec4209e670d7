/** Of a file's content, after any decompression. */
export const MAX_BYTES = 4 * 2 ** 30;
export const MAX_ROWS = 20_000_000;
/** Of one message, value or tag. */
export const MAX_TOKEN_LENGTH = 128 * 2 ** 20;
