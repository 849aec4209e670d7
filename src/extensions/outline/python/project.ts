/** Follows Python names to their definitions, across the modules of a project. */
import { directoryName, joinPath } from '../../../text/paths';
import { PyTuple } from '../../../values/containers/tuple';
import { toList } from '../../../values/iterate';
import type { Value } from '../../../values/value';
import type { Binding, ClassDefinition, ModuleName, PythonModule } from './definitions';
import { type Expression, literalValue } from './expression';

export type Target =
  | { readonly kind: 'module'; readonly module: PythonModule }
  /** Something outside the project, by its dotted name. */
  | { readonly kind: 'external'; readonly name: string }
  | (Exclude<Binding, { kind: 'import' }> & { readonly module: PythonModule });

export type ClassTarget = ClassDefinition & { readonly module: PythonModule };

export interface Contents {
  readonly members: Map<string, Target>;
  /** False when there may be members of other names. */
  readonly complete: boolean;
}

/** The names that one look-up has followed, along all its branches. */
interface Search {
  steps: number;
}

/** Ends the search among names that refer to each other. */
const MAX_STEPS = 100;
const EMPTY_BASES = /^(?:object|abc\.ABC|typing\.(?:Generic|Protocol))$/;

export class PythonProject {
  private readonly contents = new Map<PythonModule, Contents>();

  constructor(
    private readonly moduleAt: (path: string) => PythonModule | undefined,
    private readonly searchPath: readonly string[],
  ) {}

  findModule({ level, parts }: ModuleName, importer?: PythonModule): PythonModule | undefined {
    let directory = importer?.path ?? '';
    for (let up = 0; up < level; up++) directory = directoryName(directory);
    for (const root of level > 0 ? [directory] : this.searchPath) {
      const path = joinPath(root, ...parts);
      const found = this.moduleAt(joinPath(path, '__init__.py')) ?? this.moduleAt(`${path}.py`);
      if (found) return found;
    }
    return undefined;
  }

  /** What a dotted name stands for in a module. A name that nothing binds is a built-in. */
  lookUp(module: PythonModule, [first = '', ...rest]: readonly string[], search: Search = { steps: 0 }): Target {
    const start = this.memberOf({ kind: 'module', module }, first, search) ?? { kind: 'external', name: first };
    return rest.reduce<Target>(
      (owner, name) => this.memberOf(owner, name, search) ?? { kind: 'external', name },
      start,
    );
  }

  /** The dotted name of what lies outside the project, seen through a call or a subscript. */
  externalName(module: PythonModule, expression: Expression): string | undefined {
    const target = this.calleeOf(module, expression);
    return target?.kind === 'external' ? target.name : undefined;
  }

  calleeOf(module: PythonModule, expression: Expression): Target | undefined {
    const named =
      expression.kind === 'call' ? expression.callee : expression.kind === 'subscript' ? expression.target : expression;
    return named.kind === 'name' ? this.lookUp(module, named.parts) : undefined;
  }

  /** The value of a literal, or of a name that is bound to one. */
  constant(module: PythonModule, expression: Expression | undefined): Value | undefined {
    if (expression?.kind !== 'name') return expression && literalValue(expression);
    return constantOf(this.lookUp(module, expression.parts));
  }

  /** The names in `__all__`. `undefined` when there is none, and `'unknown'` when it is not a literal. */
  listedNames(module: PythonModule): string[] | 'unknown' | undefined {
    if (!module.names.has('__all__')) return undefined;
    const value = constantOf(this.lookUp(module, ['__all__']));
    return Array.isArray(value) || value instanceof PyTuple ? toList(value).map(String) : 'unknown';
  }

  moduleContents(module: PythonModule): Contents {
    const known = this.contents.get(module);
    if (known) return known;
    const contents = { members: new Map<string, Target>(), complete: !module.opaque };
    this.contents.set(module, contents);
    for (const star of module.stars) {
      const origin = this.findModule(star, module);
      const theirs = origin && this.moduleContents(origin);
      const listed = origin && this.listedNames(origin);
      contents.complete &&= theirs?.complete === true && listed !== 'unknown';
      for (const [name, target] of theirs?.members ?? []) {
        if (Array.isArray(listed) ? listed.includes(name) : !name.startsWith('_')) contents.members.set(name, target);
      }
    }
    for (const [name, binding] of module.names) contents.members.set(name, this.follow(module, binding, { steps: 0 }));
    return contents;
  }

  /** A class and its bases in the order that Python searches them. `complete` is false when one cannot be read. */
  lineageOf(start: ClassTarget): { classes: ClassTarget[]; complete: boolean } {
    const finished: ClassTarget[] = [];
    const seen = new Set<ClassDefinition['names']>();
    let complete = true;
    const visit = (current: ClassTarget): void => {
      seen.add(current.names);
      complete &&= !current.module.opaque && !current.hasMetaclass;
      for (const expression of current.bases.toReversed()) {
        const base = this.calleeOf(current.module, expression);
        if (base?.kind !== 'class') complete &&= base?.kind === 'external' && EMPTY_BASES.test(base.name);
        else if (!seen.has(base.names)) visit(base);
      }
      finished.push(current);
    };
    visit(start);
    return { classes: finished.reverse(), complete };
  }

  classContents(start: ClassTarget): Contents {
    const { classes, complete } = this.lineageOf(start);
    const members = new Map<string, Target>();
    for (const { names, module } of classes.toReversed()) {
      for (const [name, binding] of names) {
        const sibling =
          binding.kind === 'value' && binding.value?.kind === 'name' ? names.get(binding.value.text) : undefined;
        members.set(name, this.follow(module, sibling ?? binding, { steps: 0 }));
      }
    }
    return { members, complete };
  }

  private memberOf(owner: Target, name: string, search: Search): Target | undefined {
    if (owner.kind === 'external') return { kind: 'external', name: `${owner.name}.${name}` };
    const { module } = owner;
    const binding =
      owner.kind === 'class' ? owner.names.get(name) : owner.kind === 'module' ? module.names.get(name) : undefined;
    if (binding) return this.follow(module, binding, search);
    if (owner.kind !== 'module') return undefined;
    const starred = module.stars.length > 0 ? this.moduleContents(module).members.get(name) : undefined;
    return starred ?? this.submodule(module, name);
  }

  private submodule(owner: PythonModule, name: string): Target | undefined {
    const module = owner.path.endsWith('__init__.py') ? this.findModule({ level: 1, parts: [name] }, owner) : undefined;
    return module && { kind: 'module', module };
  }

  private follow(module: PythonModule, binding: Binding, search: Search): Target {
    if (++search.steps > MAX_STEPS) return { kind: 'value', line: binding.line, module };
    if (binding.kind === 'value' && binding.value?.kind === 'name')
      return this.lookUp(module, binding.value.parts, search);
    if (binding.kind !== 'import') return { ...binding, module };
    const { level, parts } = binding.module;
    const origin = this.findModule(binding.module, module);
    const whole: Target = origin ? { kind: 'module', module: origin } : { kind: 'external', name: parts.join('.') };
    if (binding.member === undefined) return whole;
    const submodule = this.findModule({ level, parts: [...parts, binding.member] }, module);
    if (submodule && (origin === module || !origin?.names.has(binding.member)))
      return { kind: 'module', module: submodule };
    return this.memberOf(whole, binding.member, search) ?? { kind: 'value', line: binding.line, module };
  }
}

export function constantOf(target: Target | undefined): Value | undefined {
  return target?.kind === 'value' && target.value ? literalValue(target.value) : undefined;
}
