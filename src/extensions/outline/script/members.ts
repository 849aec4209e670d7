/** The members of whatever holds a script's keywords: its default class or object, or else the module itself. */
import type { Class, Node } from '@babel/types';
import { commentAbove } from './doc-comment';
import { type Member, nameOf, type ScriptModule } from './module';
import type { Definition, ScriptProject } from './project';

export interface Members {
  /** A member is `undefined` when its definition cannot be found. */
  readonly values: Map<string, Definition | undefined>;
  /** Those that TypeScript keeps from outsiders. */
  readonly hidden: Set<string>;
  complete: boolean;
  /** The class, when there is one. */
  owner?: Definition;
  initializer?: Definition;
  readonly statics: Map<string, Definition>;
}

export function isClass(node: Node | undefined): node is Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function membersOf(project: ScriptProject, module: ScriptModule): Members {
  const exported = project.exportsOf(module);
  const members: Members = { values: new Map(), hidden: new Set(), statics: new Map(), complete: true };
  const holder = exported.values.get('default');
  if (holder && isClass(holder.node)) {
    members.owner = holder;
    addClass(project, holder, members);
  } else if (holder?.node.type === 'ObjectExpression') {
    for (const property of holder.node.properties) addMember(project, holder.module, property, members);
  } else {
    const complete = exported.complete && (!exported.values.delete('default') || isFunction(holder?.node));
    return { ...members, values: exported.values, complete };
  }
  return members;
}

export function isFunction(
  node: Node | undefined,
): node is Extract<Node, { params: unknown; body: unknown; async?: unknown }> {
  return (
    node !== undefined &&
    /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Class|Object)Method)$/.test(node.type)
  );
}

function addClass(project: ScriptProject, start: Definition, members: Members): void {
  const seen = new Set<Node>();
  let current: Definition | undefined = start;
  while (current && isClass(current.node) && !seen.has(current.node)) {
    const { module, node }: { module: ScriptModule; node: Class } = { module: current.module, node: current.node };
    seen.add(node);
    for (const member of node.body.body) addMember(project, module, member, members);
    if (!node.superClass) return;
    current = project.follow({ module, node: node.superClass });
  }
  members.complete = false;
}

function addMember(project: ScriptProject, module: ScriptModule, member: Member, members: Members): void {
  if (!/^(Class|Object)(Method|Property)$|^SpreadElement$/.test(member.type)) return;
  const name = nameOf(member);
  const value = 'value' in member && member.value ? member.value : member;
  const definition = { module, node: value, comment: commentAbove(member) };
  if (name === undefined) members.complete = false;
  else if ('static' in member && member.static) members.statics.set(name, members.statics.get(name) ?? definition);
  else if (name === 'constructor') members.initializer ??= definition;
  else if (members.values.has(name) || members.hidden.has(name)) return;
  else if ('accessibility' in member && (member.accessibility ?? 'public') !== 'public') members.hidden.add(name);
  else members.values.set(name, project.follow(definition));
}
