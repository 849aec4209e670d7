import { refuse } from './errors';
import { MAX_TOKEN_LENGTH } from './limits';

/** What the XML and JSON scanners share: text arrives in pieces, and a token may be cut anywhere. */
export abstract class Scanner {
  /** Where in the current text the token being read starts. */
  protected position = 0;
  private current = '';
  private pending = '';
  private lengthToResumeAt = 0;
  private linesBefore = 0;

  protected abstract readonly language: string;

  /** Reads every whole token of `text`, leaving `position` at the first that is not. */
  protected abstract scan(text: string): void;

  push(text: string): void {
    // Joining gives one flat string, which is quicker to index than the rope that `+` makes.
    this.pending = this.pending.length < text.length ? [this.pending, text].join('') : this.pending + text;
    // Waiting for the unread text to double keeps a very long token from being scanned once for each piece.
    if (this.pending.length >= this.lengthToResumeAt) this.flush();
  }

  flush(): void {
    this.current = this.pending;
    this.position = 0;
    this.scan(this.current);
    this.linesBefore += countLines(this.current, this.position);
    this.pending = this.current.slice(this.position);
    this.position = 0;
    if (this.pending.length > MAX_TOKEN_LENGTH) this.fail('one value is longer than 128 million characters');
    this.lengthToResumeAt = Math.min(this.pending.length * 2, MAX_TOKEN_LENGTH + 1);
  }

  fail(cause: string): never {
    const line = this.linesBefore + countLines(this.current, this.position) + 1;
    return refuse(`Invalid ${this.language} on line ${line}: ${cause}.`);
  }
}

function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
