/** Everything about a call that stays the same from one time that it runs to the next. */
import type { KeywordNode } from '../../results/events';
import { normalizeTags } from '../../text/tags';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { applyOwnTags } from '../building/settings';
import { deprecationNote, shortDoc, splitTagsFromDoc } from '../keywords/documentation';
import type { Found, KeywordScope, Lookup } from '../keywords/lookup';
import { isPrivate } from '../keywords/owner';
import { type Assignment, parseAssignment } from '../variables/assignment';
import type { Variables } from '../variables/variables';
import { callerIn, type Run } from './run';

/** A step of a body, or a call that a library keyword makes, whose cells may then be any values. */
export interface Call {
  readonly name: string;
  readonly args: readonly Value[];
  readonly assign: readonly string[];
  readonly source: string | undefined;
  readonly line: number | undefined;
}

export interface PreparedCall {
  readonly call: Call;
  readonly scope: KeywordScope;
  readonly lookup: Lookup;
  readonly node: KeywordNode;
  readonly fullName: string;
  /** How argument errors name the keyword. */
  readonly subject: string;
  readonly assignment: Assignment;
  /** The part of the name that a keyword with embedded arguments matched. */
  readonly matchedName: string;
  readonly warnings: readonly string[];
  /** False when the keyword's documentation or tags hold variables. */
  readonly reusable: boolean;
}

export function prepareCall(run: Run, call: Call, type: KeywordNode['type']): PreparedCall {
  const { namespace } = run.suite;
  const { name, source, line } = call;
  const lookup = namespace.find(name, callerIn(run));
  const assignment = parseAssignment(call.assign);
  const args = call.args.map(safeStr);
  const bare: KeywordNode = { type, name, args, assign: assignment.names, doc: '', tags: [], source, line };
  const shared = { call, scope: namespace.scope, lookup, assignment };
  if (lookup.kind !== 'found') {
    return { ...shared, node: bare, fullName: name, subject: '', matchedName: name, warnings: [], reusable: true };
  }
  const { keyword, owner, matchedName } = lookup;
  const node = { ...bare, ...describe(lookup, run.scopes.current) };
  const qualify = (ownName: string): string => (owner.name === undefined ? ownName : `${owner.name}.${ownName}`);
  return {
    ...shared,
    node,
    fullName: qualify(keyword.name),
    subject: `Keyword '${qualify(keyword.name)}'`,
    matchedName,
    warnings: [
      deprecationWarning(qualify(node.name), node.doc),
      privacyWarning(run, lookup, qualify(keyword.name)),
    ].filter((warning) => warning !== undefined),
    reusable: keyword.kind === 'library' || ![keyword.doc, ...keyword.tags].some((text) => /[$@&%]\{/.test(text)),
  };
}

function describe({ keyword, owner, name }: Found, variables: Variables): Partial<KeywordNode> {
  const names = { name, owner: owner.name, sourceName: keyword.embedded && keyword.name };
  if (keyword.kind === 'library') return { ...names, doc: shortDoc(keyword.doc), tags: normalizeTags(keyword.tags) };
  const leniently = { ignoreErrors: true };
  const { doc, tags } = splitTagsFromDoc(keyword.doc);
  return {
    ...names,
    doc: shortDoc(variables.replaceString(doc, leniently)),
    tags: normalizeTags(variables.replaceList(applyOwnTags(keyword.tags, tags), leniently).map(safeStr)),
  };
}

function deprecationWarning(fullName: string, doc: string): string | undefined {
  const note = deprecationNote(doc);
  return note === undefined ? undefined : `Keyword '${fullName}' is deprecated. ${note}`;
}

function privacyWarning(run: Run, { keyword }: Found, fullName: string): string | undefined {
  const caller = run.keywords.at(-1);
  if (keyword.kind !== 'user' || !isPrivate(keyword) || (caller && caller.source === keyword.source)) return undefined;
  return `Keyword '${fullName}' is private and should only be called by keywords in the same file.`;
}
