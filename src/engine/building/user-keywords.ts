import type { Definition } from '../../syntax/tree';
import { normalizeName } from '../../text/normalize';
import { invalidSpecification, parseUserArguments } from '../arguments/user-arguments';
import type { UserKeyword } from '../model';
import type { FileContext } from './file-context';
import { examineKeywordName } from './keyword-name';
import { applyOwnTags, readSettings } from './settings';
import { buildSteps } from './steps';

const DUPLICATE = 'Keyword with same name defined multiple times.';
const OLD_RETURN = "The '[Return]' setting is deprecated. Use the 'RETURN' statement instead.";

/** An invalid keyword is reported and kept with its `error`, so that calling it fails with the reason. */
export function buildKeywords(
  nodes: readonly Definition[],
  fileTags: readonly string[],
  file: FileContext,
): UserKeyword[] {
  const keywords: UserKeyword[] = [];
  const indexByName = new Map<string, number>();
  for (const node of nodes) {
    const { embedded, error } = examineKeywordName(node.name.text);
    if (error) reportInvalid(node, node.line, error, file);
    const keyword = buildKeyword(node, fileTags, error, file);
    const key = normalizeName(keyword.name);
    const earlierIndex = embedded ? undefined : indexByName.get(key);
    const earlier = earlierIndex === undefined ? undefined : keywords[earlierIndex];
    if (earlierIndex !== undefined && earlier) {
      keywords[earlierIndex] = { ...earlier, error: DUPLICATE };
      reportInvalid(node, node.line, DUPLICATE, file);
    } else {
      if (!embedded) indexByName.set(key, keywords.length);
      keywords.push(keyword);
    }
  }
  return keywords;
}

function reportInvalid({ name }: Definition, line: number, error: string, file: FileContext): void {
  file.report('ERROR', line, `Creating keyword '${name.text}' failed: ${error}`);
}

function buildKeyword(
  node: Definition,
  fileTags: readonly string[],
  nameError: string | undefined,
  file: FileContext,
): UserKeyword {
  const settings = readSettings(node.settings, file);
  const { spec, errors } = parseUserArguments(settings.values('Arguments') ?? []);
  const argumentsError = invalidSpecification(errors);
  if (argumentsError) reportInvalid(node, settings.find('Arguments')?.line ?? node.line, argumentsError, file);

  const body = buildSteps(node.body, file);
  const oldReturn = settings.find('Return');
  if (oldReturn) file.report('WARN', oldReturn.line, OLD_RETURN);
  if (oldReturn && oldReturn.values.length > 0) {
    body.push({ ...file.place({ line: oldReturn.line }), type: 'RETURN', values: file.cells(oldReturn.values) });
  }
  const { source, line } = file.place({ line: node.line });
  return {
    source,
    line,
    error: argumentsError ?? nameError,
    name: file.text(node.name.text),
    args: argumentsError ? { parameters: [] } : spec,
    doc: settings.doc,
    tags: applyOwnTags(fileTags, settings.values('Tags') ?? []),
    timeout: settings.value('Timeout'),
    setup: settings.fixture('Setup'),
    body,
    teardown: settings.fixture('Teardown'),
  };
}
