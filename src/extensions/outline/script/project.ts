/** Follows names to their definitions, across the modules of a project. */
import type { Node } from '@babel/types';
import type { Value } from '../../../values/value';
import { type Babel, type Binding, nameOf, type ScriptModule, typeKey } from './module';
import { candidatePaths } from './script-paths';

export interface Definition {
  readonly module: ScriptModule;
  readonly node: Node;
  readonly comment?: string;
}

/** Ends the search among names that refer to each other. */
const MAX_STEPS = 50;

export class ScriptProject {
  /** `moduleAt` gives `undefined` for a file that is missing or cannot be parsed. */
  constructor(
    readonly babel: Babel,
    private readonly moduleAt: (path: string) => ScriptModule | undefined,
  ) {}

  /** What an expression comes to once names and type assertions are seen through. */
  follow(definition: Definition, steps = 0): Definition | undefined {
    const { module, node, comment } = definition;
    if (steps > MAX_STEPS) return undefined;
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
      return this.follow({ ...definition, node: node.expression }, steps + 1);
    }
    if (node.type !== 'Identifier') return definition;
    const found = this.resolve(module, module.locals.get(node.name), false, steps + 1);
    return found && { ...found, comment: comment ?? found.comment };
  }

  typeNamed(module: ScriptModule, name: string, steps = 0): Definition | undefined {
    return this.resolve(module, module.locals.get(typeKey(name)) ?? module.locals.get(name), true, steps + 1);
  }

  /** The values that a module exports. `complete` is false when an `export *` could not be followed. */
  exportsOf(module: ScriptModule): { values: Map<string, Definition | undefined>; complete: boolean } {
    const { modules, complete } = this.withStars(module);
    const values = new Map<string, Definition | undefined>();
    for (const owner of modules) {
      for (const [name, binding] of owner.exports) {
        const isPassedOver = name.startsWith(typeKey('')) || (name === 'default' && owner !== module);
        if (!isPassedOver && !values.has(name)) values.set(name, this.resolve(owner, binding, false, 0));
      }
    }
    return { values, complete };
  }

  /** The value of a constant that is a number, a text, a Boolean or `null`. */
  constant(module: ScriptModule, expression: Node | null | undefined): Value | undefined {
    const node = expression ? this.follow({ module, node: expression })?.node : undefined;
    switch (node?.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NumericLiteral':
        return Number.isSafeInteger(node.value) ? BigInt(node.value) : node.value;
      case 'BigIntLiteral':
        return BigInt(node.value);
      case 'NullLiteral':
        return null;
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
      case 'UnaryExpression': {
        const isNegative = node.operator === '-' && node.argument.type.endsWith('Literal');
        const operand = isNegative ? this.constant(module, node.argument) : undefined;
        return typeof operand === 'bigint' || typeof operand === 'number' ? -operand : undefined;
      }
      default:
        return undefined;
    }
  }

  /** Whether a callee is the function that `robopad` exports under `name`. */
  isFromApi({ locals }: ScriptModule, callee: Node, name: string): boolean {
    const isMember = callee.type === 'MemberExpression' && nameOf(callee.property) === name;
    const binding = locals.get(nameOf(isMember ? callee.object : callee) ?? '');
    return binding?.kind === 'import' && binding.from === 'robopad' && binding.name === (isMember ? '*' : name);
  }

  private resolve(
    module: ScriptModule,
    binding: Binding | undefined,
    isType: boolean,
    steps: number,
  ): Definition | undefined {
    if (!binding || steps > MAX_STEPS) return undefined;
    if (binding.kind === 'node') {
      const { node, comment } = binding;
      if (isType && node.type === 'Identifier') return this.typeNamed(module, node.name, steps);
      return this.follow({ module, node, comment }, steps + 1);
    }
    const imported = this.imported(module, binding.from);
    for (const owner of imported ? this.withStars(imported).modules : []) {
      const exported =
        (isType ? owner.exports.get(typeKey(binding.name)) : undefined) ?? owner.exports.get(binding.name);
      if (exported) return this.resolve(owner, exported, isType, steps + 1);
    }
    return undefined;
  }

  private withStars(module: ScriptModule): { modules: Set<ScriptModule>; complete: boolean } {
    const modules = new Set([module]);
    let complete = true;
    for (const owner of modules) {
      for (const specifier of owner.stars) {
        const found = this.imported(owner, specifier);
        if (found) modules.add(found);
        else complete = false;
      }
    }
    return { modules, complete };
  }

  private imported({ path }: ScriptModule, specifier: string): ScriptModule | undefined {
    for (const candidate of candidatePaths(specifier, path)) {
      const found = this.moduleAt(candidate);
      if (found) return found;
    }
    return undefined;
  }
}
