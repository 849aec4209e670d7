/** The values of one moment of a recording: their texts, and how they differ from those of an earlier one. */
import { describeSize, type ValueNode } from '../value-rows';
import { Shape } from './format';
import type { Cell, PastObject, Replay } from './replay';

const MAX_PREVIEW_LENGTH = 300;
const MAX_COMPARED_DEPTH = 100;
const NOT_RECORDED = '<not recorded>';

export class PastValues {
  private readonly objects = new Map<number, PastObject | undefined>();

  constructor(
    private readonly replay: Replay,
    private readonly moment: number,
  ) {}

  objectOf(cell: Cell | undefined): PastObject | undefined {
    if (typeof cell !== 'number') return undefined;
    if (!this.objects.has(cell)) this.objects.set(cell, this.replay.objectAt(cell, this.moment));
    return this.objects.get(cell);
  }

  textOf(root: Cell): string {
    if (typeof root === 'string') return root;
    let text = '';
    const add = (cell: Cell): void => {
      const object = this.objectOf(cell);
      if (object?.shape === undefined) {
        text += typeof cell === 'string' ? cell : (object?.text ?? NOT_RECORDED);
        return;
      }
      const [open, close] = bracketsOf(object);
      text += open;
      for (const [position, { label, cell: item }] of object.items.entries()) {
        if (text.length > MAX_PREVIEW_LENGTH) return;
        text += `${position > 0 ? ', ' : ''}${label === undefined ? '' : `${label}: `}`;
        add(item);
      }
      text += close;
    };
    add(root);
    return text.length > MAX_PREVIEW_LENGTH ? `${text.slice(0, MAX_PREVIEW_LENGTH)}…` : text;
  }
}

function bracketsOf({ shape, length }: PastObject): readonly [string, string] {
  if (shape === Shape.tuple) return ['(', length === 1 ? ',)' : ')'];
  return shape === Shape.dictionary ? ['{', '}'] : ['[', ']'];
}

/** What stood in a value's place before the step: a cell, nothing, or something that is not known. */
export type Earlier = Cell | undefined | null;

export class StepComparison {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly before: PastValues,
    private readonly after: PastValues,
  ) {}

  node(key: string, name: string, cell: Cell, earlier: Earlier): ValueNode {
    const object = this.after.objectOf(cell);
    const text = this.after.textOf(cell);
    const isChanged = earlier !== undefined && earlier !== null && this.differ(earlier, cell, 0);
    const before = isChanged ? this.before.textOf(earlier) : text;
    const remarks = [
      object?.shape === undefined ? '' : describeSize(object.length),
      object?.isDoubted ? 'may be out of date: there was too much to compare' : '',
    ];
    return {
      key,
      name,
      text,
      remark: remarks.filter(Boolean).join(', ') || undefined,
      change: earlier === undefined ? 'new' : isChanged ? 'changed' : undefined,
      before: before === text ? undefined : before,
      children: object?.items.length
        ? () => this.children(object, this.before.objectOf(earlier ?? undefined))
        : undefined,
    };
  }

  private children(object: PastObject, earlier: PastObject | undefined): ValueNode[] {
    const comparable = earlier?.shape === object.shape ? earlier : undefined;
    const earlierCells = cellsByPlace(comparable);
    const nodes: ValueNode[] = [];
    let next = 0;
    const skipTo = (index: number): void => {
      if (index > next)
        nodes.push({ key: 'gap', name: '…', text: '', remark: `${describeSize(index - next)} not recorded` });
      next = index + 1;
    };
    for (const { index, label, cell } of object.items) {
      skipTo(index);
      const isNew = comparable && (index >= comparable.length || comparable.items.length === comparable.length);
      const earlierCell = earlierCells.get(label ?? index) ?? (isNew ? undefined : null);
      nodes.push(this.node(`${index}`, label ?? `[${index}]`, cell, earlierCell));
    }
    skipTo(object.length);
    return nodes;
  }

  private differ(earlier: Cell, later: Cell, depth: number): boolean {
    if (typeof earlier === 'string' || typeof later === 'string') return earlier !== later;
    const pair = `${earlier} ${later}`;
    const known = this.verdicts.get(pair);
    if (known !== undefined || depth > MAX_COMPARED_DEPTH) return known ?? false;
    // A list may hold itself.
    this.verdicts.set(pair, false);
    const [first, second] = [this.before.objectOf(earlier), this.after.objectOf(later)];
    const verdict =
      !first || !second
        ? earlier !== later
        : first.shape !== second.shape ||
          first.text !== second.text ||
          first.length !== second.length ||
          second.items.some(({ label, cell }, position) => {
            const old = first.items[position];
            return !old || old.label !== label || this.differ(old.cell, cell, depth + 1);
          });
    this.verdicts.set(pair, verdict);
    return verdict;
  }
}

function cellsByPlace(object: PastObject | undefined): Map<string | number, Cell> {
  return new Map(object?.items.map(({ index, label, cell }) => [label ?? index, cell]));
}
