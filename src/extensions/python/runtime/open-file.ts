import type { FileStatus, FileSystem } from '../../../engine/host';

/** A host reads and writes whole files, and Python pieces of them. Writes go through at once. */
export class OpenFile {
  /** How many descriptors it has. */
  users = 0;
  #content: Uint8Array | undefined;
  #readAt: FileStatus | undefined;
  /** A file that is removed while it is open lives on in memory. */
  #removed = false;

  constructor(
    private readonly files: FileSystem,
    private readonly path: () => string,
  ) {}

  status(): FileStatus | undefined {
    return this.#removed ? { kind: 'file', size: this.content().length, modified: 0 } : this.files.status(this.path());
  }

  content(): Uint8Array {
    const status = this.#removed ? undefined : this.status();
    if (status && (!this.#content || status.size !== this.#readAt?.size || status.modified !== this.#readAt.modified)) {
      this.#content = this.files.read(this.path());
      this.#readAt = status;
    }
    return this.#content ?? new Uint8Array();
  }

  write(bytes: Uint8Array, position: number): void {
    if (!this.#removed && position === this.status()?.size) {
      this.files.append(this.path(), bytes);
      return;
    }
    const content = this.#resized(Math.max(this.content().length, position + bytes.length));
    content.set(bytes, position);
    this.#replace(content);
  }

  truncate(size: number): void {
    this.#replace(size === 0 ? new Uint8Array() : this.#resized(size));
  }

  /** To be called before it is removed. */
  detach(): void {
    if (this.users > 0) this.content();
    this.#removed = true;
  }

  close(): void {
    if (--this.users === 0) this.#content = undefined;
  }

  #resized(size: number): Uint8Array {
    const content = new Uint8Array(size);
    content.set(this.content().subarray(0, size));
    return content;
  }

  #replace(content: Uint8Array): void {
    this.#content = this.#removed ? content : undefined;
    if (!this.#removed) this.files.write(this.path(), content);
  }
}
