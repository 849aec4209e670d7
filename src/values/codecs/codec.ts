/** Reports `data[start:end]` as undecodable. Returns the text to use instead, or throws. */
export type OnBadBytes = (start: number, end: number, reason: string) => string;

export interface Codec {
  /** As Python's error messages name it. */
  readonly name: string;
  /** A global pattern for runs of characters that cannot be encoded. */
  readonly unencodable: RegExp;
  readonly reason: string;
  /** The byte order mark that encoded text starts with. */
  readonly mark?: readonly number[];
  /** `text` has nothing unencodable. */
  encode(text: string): Uint8Array;
  decode(data: Uint8Array, onBadBytes: OnBadBytes): string;
}
