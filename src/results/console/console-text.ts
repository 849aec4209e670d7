/** A piece of console output. A terminal shows it through `toAnsi`; a page may draw it as it likes. */
export interface ConsoleText {
  readonly text: string;
  readonly stream: 'stdout' | 'stderr';
  /** The status or level that gives it its colour. */
  readonly tone?: Tone;
  /** The absolute path of a file that it leads to. */
  readonly link?: string;
}

export type Tone = 'PASS' | 'FAIL' | 'SKIP' | 'WARN' | 'ERROR';

export type ConsoleWriter = (piece: ConsoleText) => void;

/** Writes to standard output. */
export type Print = (text: string, tone?: Tone) => void;

export function writeProblem(write: ConsoleWriter, level: 'WARN' | 'ERROR', message: string): void {
  write({ stream: 'stderr', text: '[ ' });
  write({ stream: 'stderr', text: level, tone: level });
  write({ stream: 'stderr', text: ` ] ${message}\n` });
}

/** `kind` is `Output`, `Log`, `Report`, `XUnit` or `Debug`. */
export function writeResultFile(write: ConsoleWriter, kind: string, path: string | undefined): void {
  write({ stream: 'stdout', text: `${kind}:`.padEnd(9) });
  write({ stream: 'stdout', text: path ?? 'NONE', link: path });
  write({ stream: 'stdout', text: '\n' });
}
