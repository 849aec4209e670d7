/** A file's statements as one flat list, each with what surrounds it. */
import type { Definition, FileSetting, SourceFile, Statement, StepNode, VariableRow } from '../../syntax/tree';

interface Surroundings {
  /** The test or keyword that it is in. */
  readonly unit: Definition | undefined;
  /** How many blocks are around it. */
  readonly depth: number;
  readonly inLoop: boolean;
  /** Inside a TRY that has an EXCEPT, where a failure may be the point. */
  readonly guarded: boolean;
  /** A branch of an inline IF. */
  readonly inline: boolean;
}

export interface Row {
  /** For a branch or an END, the whole block. */
  readonly node: FileSetting | VariableRow | StepNode;
  readonly statement: Statement;
  readonly within: Surroundings;
}

const TOP: Surroundings = { unit: undefined, depth: 0, inLoop: false, guarded: false, inline: false };

export function listRows({ sections }: SourceFile): Row[] {
  const rows: Row[] = [];
  for (const section of sections) {
    for (const node of section.body) {
      if (!('settings' in node)) {
        rows.push({ node, statement: node, within: TOP });
        continue;
      }
      const within = { ...TOP, unit: node };
      for (const setting of node.settings) rows.push({ node: setting, statement: setting, within });
      addSteps(node.body, within, rows);
    }
  }
  return rows;
}

function addSteps(steps: readonly StepNode[], within: Surroundings, rows: Row[]): void {
  for (const node of steps) {
    if ('branches' in node) {
      const catches = node.branches.some(({ type }) => type === 'EXCEPT');
      const inline = node.kind === 'if' && node.inline;
      for (const branch of node.branches) {
        rows.push({ node, statement: branch, within });
        const guarded = within.guarded || (catches && branch.type === 'TRY');
        addSteps(branch.body, { ...within, depth: within.depth + 1, guarded, inline }, rows);
      }
    } else {
      rows.push({ node, statement: node, within });
      if ('body' in node) {
        addSteps(
          node.body,
          { ...within, depth: within.depth + 1, inLoop: within.inLoop || node.kind !== 'group' },
          rows,
        );
      }
    }
    if ('end' in node && node.end) rows.push({ node, statement: node.end, within });
  }
}

export function lastLineOf(statement: Statement): number {
  return statement.cells.at(-1)?.line ?? statement.line;
}

export function unitsOf({ sections }: SourceFile): Definition[] {
  return sections.flatMap(({ kind, body }) =>
    kind === 'tests' || kind === 'tasks' || kind === 'keywords' ? body : [],
  );
}
