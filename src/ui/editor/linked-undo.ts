import type { editor } from './monaco';

export type UndoableModel = Pick<editor.ITextModel, 'getAlternativeVersionId' | 'isDisposed' | 'undo' | 'redo'>;
type ChangeKind = Pick<editor.IModelContentChangedEvent, 'isUndoing' | 'isRedoing'>;

/** A file's versions on either side of an edit. */
interface Step {
  readonly before: number;
  readonly after: number;
}

const REMEMBERED_EDITS = 50;

/**
 * Monaco undoes each file by itself, which would leave a rename half done. Edits that reach several files at the same
 * moment are therefore undone and redone together, in those files that have not changed since.
 */
export class LinkedUndo {
  private readonly versions = new WeakMap<UndoableModel, number>();
  private linked: ReadonlyMap<UndoableModel, Step>[] = [];
  private collecting: Map<UndoableModel, Step> | undefined;

  add(model: UndoableModel): void {
    this.versions.set(model, model.getAlternativeVersionId());
  }

  changed(model: UndoableModel, { isUndoing, isRedoing }: ChangeKind): void {
    const to = model.getAlternativeVersionId();
    const from = this.versions.get(model) ?? to;
    this.versions.set(model, to);
    if (isUndoing) this.follow(model, { before: to, after: from }, 'undo');
    else if (isRedoing) this.follow(model, { before: from, after: to }, 'redo');
    else this.collect(model, { before: from, after: to });
  }

  private collect(model: UndoableModel, step: Step): void {
    const steps = this.collecting ?? new Map<UndoableModel, Step>();
    steps.set(model, { before: steps.get(model)?.before ?? step.before, after: step.after });
    if (this.collecting) return;
    this.collecting = steps;
    queueMicrotask(() => {
      this.collecting = undefined;
      if (steps.size > 1) this.linked = [...this.linked, steps].slice(-REMEMBERED_EDITS);
    });
  }

  private follow(leader: UndoableModel, { before, after }: Step, direction: 'undo' | 'redo'): void {
    const steps = this.linked.find((each) => each.get(leader)?.before === before && each.get(leader)?.after === after);
    for (const [model, step] of steps ?? []) {
      const start = direction === 'undo' ? step.after : step.before;
      if (!model.isDisposed() && model.getAlternativeVersionId() === start) model[direction]();
    }
  }
}
