/** Everything about a call that stays the same from one time that it runs to the next. */

import type { KeywordNode } from '../../../results/events';
import { unescapeCell } from '../../../syntax/escapes';
import { containsVariable } from '../../../syntax/variables';
import { normalizeTags } from '../../../text/tags';
import { safeStr } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { type PlainArgument, planArguments } from '../../arguments/plain-arguments';
import { applyOwnTags } from '../../building/settings';
import { deprecationNote, shortDoc, splitTagsFromDoc } from '../../keywords/documentation';
import type { Keyword, WrittenKeyword } from '../../keywords/keyword';
import { type Found, fullNameOf, type KeywordScope, type Lookup } from '../../keywords/lookup';
import { isPrivate } from '../../keywords/owner';
import { type Assignment, parseAssignment } from '../../variables/assignment';
import type { Variables } from '../../variables/variables';
import { callerIn, type Run } from '../run';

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
  /** Made when the call runs for the second time. `null` if it can have none. */
  plan: readonly PlainArgument[] | null | undefined;
}

// The objects are written out in full, because a spread with further fields takes V8 many times as long.
export function prepareCall(run: Run, call: Call, type: KeywordNode['type']): PreparedCall {
  const { scope } = run.suite.namespace;
  const { source, line } = call;
  const lookup = run.suite.namespace.find(call.name, callerIn(run));
  const assignment = parseAssignment(call.assign);
  const found = lookup.kind === 'found' ? lookup : undefined;
  const { doc, tags, reusable } = found ? describe(found.keyword, run.scopes.current) : UNDESCRIBED;
  if (found?.keyword.kind === 'library') found.keyword.preview?.(plainValues(call.args), run.context);
  const node: KeywordNode = {
    type,
    name: found?.name ?? call.name,
    owner: found?.owner.name,
    sourceName: found?.keyword.embedded && found.keyword.name,
    args: call.args.map(safeStr),
    assign: assignment.names,
    doc,
    tags,
    source,
    line,
  };
  const fullName = found ? fullNameOf(found) : call.name;
  const subject = `Keyword '${fullName}'`;
  const matchedName = found?.matchedName ?? call.name;
  const warnings = found ? warningsFor(run, found, doc) : [];
  return { call, scope, lookup, node, fullName, subject, assignment, matchedName, warnings, reusable, plan: undefined };
}

export function planOf({ options }: Run, { lookup, call }: PreparedCall): PlainArgument[] | null {
  if (lookup.kind !== 'found' || options.dryRun) return null;
  const { keyword } = lookup;
  const isSpecial =
    keyword.kind === 'library' && (keyword.embedded ?? keyword.resolves ?? keyword.conversion) !== undefined;
  return isSpecial ? null : planArguments(keyword.args, call.args);
}

function plainValues(cells: readonly Value[]): Value[] {
  return cells
    .filter((cell) => typeof cell !== 'string' || !containsVariable(cell, '$@&%'))
    .map((cell) => (typeof cell === 'string' ? unescapeCell(cell) : cell));
}

type Description = Pick<KeywordNode, 'doc' | 'tags'> & Pick<PreparedCall, 'reusable'>;

const UNDESCRIBED: Description = { doc: '', tags: [], reusable: true };

const lastingDescriptions = new WeakMap<Keyword, Description>();

function describe(keyword: Keyword, variables: Variables): Description {
  const known = lastingDescriptions.get(keyword);
  if (known) return known;
  const description =
    keyword.kind === 'library'
      ? { doc: shortDoc(keyword.doc), tags: normalizeTags(keyword.tags), reusable: true }
      : describeWritten(keyword, variables);
  if (description.reusable) lastingDescriptions.set(keyword, description);
  return description;
}

function describeWritten(keyword: WrittenKeyword, variables: Variables): Description {
  const leniently = { ignoreErrors: true };
  const { doc, tags } = splitTagsFromDoc(keyword.doc);
  return {
    doc: shortDoc(variables.replaceString(doc, leniently)),
    tags: normalizeTags(variables.replaceList(applyOwnTags(keyword.tags, tags), leniently).map(safeStr)),
    reusable: ![keyword.doc, ...keyword.tags].some((text) => /[$@&%]\{/.test(text)),
  };
}

function warningsFor(run: Run, found: Found, doc: string): string[] {
  const { keyword, owner, name } = found;
  const warnings: string[] = [];
  const note = deprecationNote(doc);
  if (note !== undefined) {
    warnings.push(`Keyword '${owner.name === undefined ? name : `${owner.name}.${name}`}' is deprecated. ${note}`);
  }
  const caller = run.keywords.at(-1);
  if (keyword.kind === 'user' && isPrivate(keyword) && !(caller && caller.source === keyword.source)) {
    warnings.push(`Keyword '${fullNameOf(found)}' is private and should only be called by keywords in the same file.`);
  }
  return warnings;
}
