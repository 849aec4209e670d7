import { bytesOfText, type RecordingBatch, WIDTH } from './format';

const CHANGES_PER_BATCH = 8192;
const BYTES_PER_CHANGE = WIDTH * Float64Array.BYTES_PER_ELEMENT;

/** Writes changes into batches, and no more of them than `maxBytes`. */
export class Tape {
  /** The moment of what is written next. */
  moment = 0;
  bytes = 0;
  /** The moment from which changes are missing. */
  gapAt: number | undefined;
  private readonly numbers = new Float64Array(CHANGES_PER_BATCH * WIDTH);
  private length = 0;
  private texts: string[] = [];
  private textCount = 0;
  private readonly names = new Map<string, number>();
  private idCount = 0;
  private sentUntil = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly send: (batch: RecordingBatch) => void,
  ) {}

  get hasRoom(): boolean {
    return this.bytes < this.maxBytes;
  }

  /** For a scope or an object. Never 0. */
  newId(): number {
    return ++this.idCount;
  }

  write(change: number, owner: number, key: number, tag = 0, payload = 0): void {
    if (!this.hasRoom) {
      this.gapAt ??= this.moment;
      return;
    }
    const { numbers, length } = this;
    numbers[length] = change;
    numbers[length + 1] = this.moment;
    numbers[length + 2] = owner;
    numbers[length + 3] = key;
    numbers[length + 4] = tag;
    numbers[length + 5] = payload;
    this.length += WIDTH;
    this.bytes += BYTES_PER_CHANGE;
    if (this.length === numbers.length) this.flush();
  }

  /** Gives the text's number. */
  text(text: string): number {
    if (!this.hasRoom) return 0;
    this.bytes += bytesOfText(text);
    this.texts.push(text);
    return this.textCount++;
  }

  /** As `text`, for one that is likely to come again. */
  name(name: string): number {
    let number = this.names.get(name);
    if (number === undefined) {
      number = this.text(name);
      if (this.hasRoom) this.names.set(name, number);
    }
    return number;
  }

  flush(): void {
    const until = this.gapAt ?? this.moment;
    if (this.length === 0 && until === this.sentUntil) return;
    const { texts } = this;
    const numbers = this.numbers.slice(0, this.length);
    this.length = 0;
    this.texts = [];
    this.sentUntil = until;
    this.send({ numbers, texts, until, isFull: this.gapAt !== undefined });
  }
}
