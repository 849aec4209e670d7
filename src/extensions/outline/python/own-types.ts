/** The enumerations and typed dictionaries that a project defines, as far as their source shows. */
import { safeStr } from '../../../values/robot-view';
import type { OwnType } from '../outline';
import { type Expression, literalValue } from './expression';
import type { ClassTarget, PythonProject } from './project';

const REQUIREMENT = /^(?:\w+\.)?(Not)?Required$/;

export function readOwnType(project: PythonProject, target: ClassTarget): OwnType | undefined {
  const { name, doc } = target;
  const { classes } = project.lineageOf(target);
  const bases = classes.flatMap(({ module, bases }) => bases.map((base) => project.externalName(module, base) ?? ''));
  if (bases.some((base) => /^enum\.\w*(Enum|Flag)$/.test(base))) {
    const accepts = bases.some((base) => /^(int|enum\.Int\w+)$/.test(base)) ? ['string', 'integer'] : ['string'];
    return { kind: 'Enum', name, doc, accepts, members: membersOf(target) };
  }
  if (!bases.some((base) => base.endsWith('.TypedDict'))) return undefined;
  const items = classes
    .toReversed()
    .flatMap(({ annotations, isTotal }) =>
      Array.from(annotations, ([key, hint]) => ({ key, ...itemType(hint, isTotal) })),
    );
  return { kind: 'TypedDict', name, doc, accepts: ['string', 'Mapping'], items };
}

function membersOf({ names }: ClassTarget): OwnType['members'] {
  return [...names].flatMap(([name, binding]) => {
    if (binding.kind !== 'value' || name.startsWith('_')) return [];
    const value = binding.value && literalValue(binding.value);
    return [{ name, value: value === undefined ? (binding.value?.text ?? '') : safeStr(value) }];
  });
}

function itemType(hint: Expression, isTotal: boolean): { type: string; required: boolean } {
  const found = hint.kind === 'subscript' && REQUIREMENT.exec(hint.target.text);
  if (!found) return { type: hint.text, required: isTotal };
  return { type: hint.items[0]?.text ?? '', required: found[1] === undefined };
}
