import type { DebugCommand, OutputLine, Report } from '../../engine/debugging/protocol';
import type { DebuggerEnd } from '../sandbox/sandboxed-run';

interface Sent {
  readonly command: DebugCommand;
  readonly settle: (report: Report | undefined) => void;
}

interface LineListener {
  /** `cause` is the command that it answers, and is absent as a pause begins. */
  onReport(report: Report, cause: DebugCommand | undefined): void;
  onOutput(lines: readonly OutputLine[]): void;
}

/** The page's end of a debugger, which takes one command for each report that it makes. */
export class DebuggerLine implements DebuggerEnd {
  private readonly queue: Sent[] = [];
  private inFlight: Sent | undefined;
  private reply: ((command: DebugCommand) => void) | undefined;
  private isClosed = false;

  constructor(private readonly listener: LineListener) {}

  /** Gives the report that follows the command, or `undefined` when the run has gone on or ended instead. */
  send(command: DebugCommand): Promise<Report | undefined> {
    if (this.isClosed) return Promise.resolve(undefined);
    return new Promise((settle) => {
      this.queue.push({ command, settle });
      this.sendNext();
    });
  }

  exchange(report: Report): Promise<DebugCommand> {
    const answered = this.inFlight;
    this.inFlight = undefined;
    return new Promise((reply) => {
      this.reply = reply;
      this.listener.onReport(report, answered?.command);
      answered?.settle(report);
      this.sendNext();
    });
  }

  output(lines: readonly OutputLine[]): void {
    this.listener.onOutput(lines);
  }

  close(): void {
    this.isClosed = true;
    this.dropCommands();
  }

  private sendNext(): void {
    const { reply } = this;
    const next = reply && this.queue.shift();
    if (!reply || !next) return;
    this.reply = undefined;
    this.inFlight = next;
    reply(next.command);
    if (next.command.kind === 'resume') this.dropCommands();
  }

  private dropCommands(): void {
    for (const sent of [this.inFlight, ...this.queue.splice(0)]) sent?.settle(undefined);
    this.inFlight = undefined;
  }
}
