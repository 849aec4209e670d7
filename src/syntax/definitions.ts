/** The tests, tasks or keywords of one section. */
import type { Language } from './languages';
import { RowCursor } from './row-cursor';
import { isLocalSetting, readLocalSetting } from './settings';
import { NO_ERRORS, type Place } from './statements';
import { nestingChange, readStep } from './steps';
import { isRow, type Row, type Token } from './tokens';
import type { Definition, Documentation, FileSetting, InvalidNode, Setting, SettingName, StepNode } from './tree';

export interface DefinitionContext {
  readonly section: 'tests' | 'tasks' | 'keywords';
  readonly languages: readonly Language[];
  /** The file's `Test Template`. */
  readonly template: Setting | undefined;
}

const NOUNS = { tests: 'Test', tasks: 'Task', keywords: 'User keyword' } as const;

export function readDefinitions(rows: readonly Row[], context: DefinitionContext): Definition[] {
  const groups: { name: Token; rows: Row[] }[] = [];
  for (const row of rows) {
    const [first] = row;
    const startsNew = first.text !== '' || groups.length === 0;
    if (startsNew) groups.push({ name: first, rows: [] });
    const firstFilled = startsNew ? 1 : row.findIndex(({ text }) => text !== '');
    const cells = row.slice(firstFilled);
    if (isRow(cells)) groups.at(-1)?.rows.push(cells);
  }
  return groups.map((group) => readDefinition(group.name, group.rows, context));
}

export function findSetting(settings: readonly FileSetting[], name: SettingName): Setting | undefined {
  return settings.find((setting): setting is Setting => setting.kind === 'setting' && setting.name === name);
}

function readDefinition(name: Token, rows: readonly Row[], context: DefinitionContext): Definition {
  const kind = context.section === 'keywords' ? 'keyword' : 'test';
  name.type = kind === 'test' ? 'test-name' : 'keyword-name';
  const settingRows = readSettings(rows, kind, context.languages);
  const settings = [...settingRows.values()].filter((setting) => setting.kind !== 'invalid');
  const templated = kind === 'test' && isTemplated(findSetting(settings, 'Template'), context.template);
  const place: Place = { owner: kind, templated, depth: 0, inLoop: false, inFinally: false };
  const cursor = new RowCursor(rows);
  const body: StepNode[] = [];
  for (let row = cursor.next(); row; row = cursor.next()) {
    const setting = settingRows.get(row);
    if (!setting) body.push(readStep(row, cursor, place));
    else if (setting.kind === 'invalid') body.push(setting);
  }
  const noun = NOUNS[context.section];
  let errors = NO_ERRORS;
  if (name.text === '') errors = [`${noun} name cannot be empty.`];
  else if (body.length === 0 && !findSetting(settings, 'Return')) errors = [`${noun} cannot be empty.`];
  const endLine = rows.at(-1)?.at(-1)?.line ?? name.line;
  return { kind, name, line: name.line, endLine, errors, settings, body };
}

/** Settings are read before the steps, since a `[Template]` also governs the rows above it. Blocks have none. */
function readSettings(
  rows: readonly Row[],
  owner: Definition['kind'],
  languages: readonly Language[],
): Map<Row, Setting | Documentation | InvalidNode> {
  const scope = { owner, languages, seen: new Set<string>() };
  const settings = new Map<Row, Setting | Documentation | InvalidNode>();
  let depth = 0;
  for (const row of rows) {
    if (depth === 0 && isLocalSetting(row)) settings.set(row, readLocalSetting(row, scope));
    depth = Math.max(0, depth + nestingChange(row));
  }
  return settings;
}

function isTemplated(own: Setting | undefined, inherited: Setting | undefined): boolean {
  const name = (own ?? inherited)?.values[0]?.text ?? '';
  return name !== '' && name.toUpperCase() !== 'NONE';
}
