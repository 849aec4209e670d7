import type { EventListener, LogMessage, MessageLevel, ResultNode, Status, Timestamp } from '../../results/events';
import { maskEvents } from '../../results/masking';
import { Mask } from '../../text/mask';
import type { Clock } from '../host';
import type { Message } from '../listeners/activity';
import type { Problem } from '../model';
import type { LogLevel } from '../options/output-options';
import type { Task } from '../task';

const RANKS: Readonly<Record<MessageLevel | 'NONE', number>> = {
  TRACE: 0,
  DEBUG: 1,
  INFO: 2,
  WARN: 3,
  ERROR: 4,
  FAIL: 5,
  SKIP: 6,
  NONE: 7,
};

interface Style {
  readonly html?: boolean;
  /** Keeps a warning or an error off the console. */
  readonly silent?: boolean;
  /** Milliseconds since 1970, when the message is older than its logging. */
  readonly time?: number;
}

const PLAIN: Style = {};

/** Turns what happens in a run into events: it times the rows, applies the log level, flattens and masks. */
export class RunLog {
  level: LogLevel;
  /** Whether an ERROR has been logged or reported. */
  hasErrors = false;
  /** The clock's latest reading. Every row takes one, so others need not. */
  latestTime: number;
  /** What `conceal` was given. Only code that cuts a text short, or shows one without an event, needs to apply it. */
  readonly mask = new Mask();
  /** Listeners, which see a message first and give it back as they want it. */
  audience: ((kind: 'logged' | 'reported', message: LogMessage) => Message) | undefined;
  /** Of the open rows. */
  readonly startTimes: Timestamp[] = [];
  private listener: EventListener;
  private readonly clock: Clock;
  private readonly zoneOffset: number;
  private readonly openNodes: ResultNode[] = [];
  /** Rows deeper than this are left out, and their messages go to the row at this depth. */
  private flatDepth = Number.POSITIVE_INFINITY;

  constructor(listener: EventListener, clock: Clock, level: LogLevel) {
    this.listener = listener;
    this.clock = clock;
    this.level = level;
    this.latestTime = clock.now();
    this.zoneOffset = new Date(this.latestTime).getTimezoneOffset() * 60_000;
  }

  /** The open rows, outermost first. */
  get path(): readonly ResultNode[] {
    return this.openNodes;
  }

  open(node: ResultNode): void {
    const time = this.timestamp();
    this.startTimes.push(time);
    if (this.openNodes.push(node) <= this.flatDepth) this.listener({ kind: 'start', node, time });
  }

  /** Hides the rows below the innermost one until it closes. */
  flatten(): void {
    this.flatDepth = Math.min(this.flatDepth, this.openNodes.length);
  }

  /** For keywords that code runs before the root suite has started or after it has ended, where no row can be. */
  *unlogged<Result>(task: Task<Result>): Task<Result> {
    this.flatten();
    try {
      return yield* task;
    } finally {
      this.flatDepth = Number.POSITIVE_INFINITY;
    }
  }

  close(status: Status, message = '', node?: ResultNode): void {
    const visible = this.openNodes.length <= this.flatDepth;
    const elapsed = this.timestamp() - (this.startTimes.pop() ?? 0);
    this.openNodes.pop();
    if (!visible) return;
    this.flatDepth = Number.POSITIVE_INFINITY;
    this.listener({ kind: 'end', status, message, elapsed, node });
  }

  /** From now on, no event holds this text. Until the first call, events take no detour. */
  conceal(secret: string): void {
    if (secret === '') return;
    if (this.mask.size === 0) this.listener = maskEvents(this.mask, this.listener);
    this.mask.add(secret);
  }

  shows(level: MessageLevel): boolean {
    return level === this.level || RANKS[level] > RANKS[this.level];
  }

  /** `shows('TRACE')`, which every call asks several times. */
  get traces(): boolean {
    return this.level === 'TRACE';
  }

  write(level: MessageLevel, written: string, style: Style = PLAIN): void {
    const text = written.includes('\r') ? written.replaceAll('\r\n', '\n') : written;
    const kind = this.audience && this.noticeKind(level);
    const heard =
      kind && this.audience?.(kind, { level, text, html: style.html ?? false, time: this.timestamp(style.time) });
    if (!heard) this.send(level, text, style);
    else if (heard.text !== undefined) this.send(heard.level, heard.text, { ...style, html: heard.html });
  }

  /** A warning or an error that is in no row reaches listeners when it is reported. */
  private noticeKind(level: MessageLevel): 'logged' | 'reported' | undefined {
    if ((this.openNodes.at(-1)?.type ?? 'SUITE') !== 'SUITE') return this.shows(level) ? 'logged' : undefined;
    return level === 'WARN' || level === 'ERROR' ? undefined : 'reported';
  }

  private send(level: MessageLevel, text: string, { html = false, silent, time }: Style): void {
    const innermost = this.openNodes.at(-1);
    if (this.shows(level) && innermost && innermost.type !== 'SUITE' && this.flatDepth > 0) {
      this.listener({ kind: 'message', level, text, html, time: this.timestamp(time) });
    }
    if (level === 'WARN' || level === 'ERROR') {
      this.report({ level, text, source: innermost?.source, line: innermost?.line }, { html, silent, time });
    }
  }

  /** Adds to the execution errors only. */
  report(problem: Problem, { html = false, silent, time }: Style = PLAIN): void {
    this.hasErrors ||= problem.level === 'ERROR';
    const event = { kind: 'error', ...problem, html, silent, time: this.timestamp(time) } as const;
    const heard = this.audience?.('reported', event) ?? event;
    if (heard.text !== undefined) this.listener({ ...event, text: heard.text, html: heard.html });
  }

  print(text: string, stream: 'stdout' | 'stderr'): void {
    this.listener({ kind: 'console', text, stream });
  }

  noteArguments(values: readonly string[]): void {
    if (this.openNodes.length <= this.flatDepth) this.listener({ kind: 'arguments', values });
  }

  noteComparison(first: string, second: string): void {
    if (this.openNodes.length <= this.flatDepth) this.listener({ kind: 'comparison', first, second });
  }

  noteTraceback(text: string): void {
    if (this.openNodes.length <= this.flatDepth) this.listener({ kind: 'traceback', text });
  }

  timestamp(given?: number): Timestamp {
    this.latestTime = this.clock.now();
    return Math.round(((given ?? this.latestTime) - this.zoneOffset) * 1000);
  }
}
