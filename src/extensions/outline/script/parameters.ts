/** A function's parameters as a keyword's arguments. */
import type { Node, ObjectPattern } from '@babel/types';
import type { ArgumentSpec, Parameter, ParameterKind } from '../../../engine/arguments/spec';
import { Unevaluated } from '../facts';
import type { DocComment } from './doc-comment';
import { nameOf, type ScriptModule, textOf } from './module';
import type { ScriptProject } from './project';
import { readType, readWrittenType } from './types';

/** Where the parameters are written. */
export interface Surroundings {
  readonly project: ScriptProject;
  readonly module: ScriptModule;
  readonly comment: DocComment;
}

interface Written {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly annotation?: Node | null;
  /** The module of the annotation, when that is another one. */
  readonly annotatedIn?: ScriptModule;
  readonly initial?: Node;
  readonly optional?: boolean;
}

/** A last parameter that takes an object apart gives named-only arguments. */
export function readParameters(nodes: readonly Node[], where: Surroundings): ArgumentSpec {
  const parameters = nodes
    .filter((node) => nameOf(node) !== 'this')
    .flatMap((node, index, all) => {
      const { pattern, initial } = splitDefault(node.type === 'TSParameterProperty' ? node.parameter : node);
      if (pattern.type === 'ObjectPattern' && index === all.length - 1) return readOptions(pattern, initial, where);
      const isRest = pattern.type === 'RestElement';
      const written: Written = {
        name: nameOf(isRest ? pattern.argument : pattern) ?? `arg${index + 1}`,
        kind: isRest ? 'VAR_POSITIONAL' : 'POSITIONAL_OR_NAMED',
        annotation: 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined,
        optional: 'optional' in pattern && pattern.optional === true,
        initial,
      };
      return [written];
    })
    .map((written) => toParameter(written, where));
  // A default is of no use to a suite when an argument after it has to be given.
  const lastRequired = parameters.findLastIndex(
    (one) => one.kind === 'POSITIONAL_OR_NAMED' && one.default === undefined,
  );
  return { parameters: parameters.map((one, index) => (index < lastRequired ? { ...one, default: undefined } : one)) };
}

function splitDefault(node: Node): { pattern: Node; initial?: Node } {
  return node.type === 'AssignmentPattern' ? { pattern: node.left, initial: node.right } : { pattern: node };
}

function readOptions(pattern: ObjectPattern, whole: Node | undefined, where: Surroundings): Written[] {
  const { module, fields } = fieldsOf(pattern.typeAnnotation, where);
  return pattern.properties.map((property): Written => {
    if (property.type === 'RestElement') return { name: nameOf(property.argument) ?? 'named', kind: 'VAR_NAMED' };
    const name = nameOf(property) ?? textOf(where.module, property.key);
    const field = fields.find((candidate) => nameOf(candidate) === name);
    const signature = field?.type === 'TSPropertySignature' ? field : undefined;
    return {
      name,
      kind: 'NAMED_ONLY',
      annotation: signature?.typeAnnotation,
      annotatedIn: module,
      initial: splitDefault(property.value).initial,
      optional: whole !== undefined || signature?.optional === true,
    };
  });
}

function fieldsOf(
  annotation: Node | null | undefined,
  { project, module }: Surroundings,
): { module: ScriptModule; fields: readonly Node[] } {
  const written = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  const named =
    written?.type === 'TSTypeReference' ? project.typeNamed(module, nameOf(written.typeName) ?? '') : undefined;
  const type = named?.node.type === 'TSTypeAliasDeclaration' ? named.node.typeAnnotation : (named?.node ?? written);
  const fields =
    type?.type === 'TSInterfaceDeclaration' ? type.body.body : type?.type === 'TSTypeLiteral' ? type.members : [];
  return { module: named?.module ?? module, fields };
}

function toParameter(written: Written, where: Surroundings): Parameter {
  const { name, kind, initial } = written;
  const { project, module, comment } = where;
  const type = typeOf(written, where);
  if (kind === 'VAR_POSITIONAL') return { name, kind, type: type?.name === 'list' ? type.nested?.[0] : undefined };
  if (!initial)
    return { name, kind, type, default: written.optional || comment.parameters.get(name)?.optional ? null : undefined };
  const constant = project.constant(module, initial);
  return { name, kind, type, default: constant === undefined ? new Unevaluated(textOf(module, initial)) : constant };
}

function typeOf(
  { name, annotation, annotatedIn, initial }: Written,
  { project, module, comment }: Surroundings,
): Parameter['type'] {
  if (annotation) return readType(project, annotatedIn ?? module, annotation);
  const documented = comment.parameters.get(name)?.type;
  if (documented !== undefined) return readWrittenType(project, module, documented);
  const value = initial && project.follow({ module, node: initial });
  return value && readType(project, value.module, value.node);
}
