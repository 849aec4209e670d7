/** The model as JavaScript listeners see it. Setting a property changes the run, and lists are replaced whole. */
import type { ArgumentSpec } from '../../../engine/arguments/spec';
import { formatType } from '../../../engine/conversion/format-type';
import { type Activity, holderOfData } from '../../../engine/listeners/activity';
import { createObject, setField, setItems } from '../../../engine/listeners/edits';
import {
  fieldOf,
  isList,
  isModelKind,
  itemsOf,
  kindOf,
  type ModelObject,
  PART_KINDS,
  type PartName,
  partNamed,
  SHAPES,
} from '../../../engine/listeners/model-shapes';
import type { Run } from '../../../engine/running/run';
import { createView, fromScriptField, type Property, toScriptField } from './view';

export class DataViews {
  private readonly views = new WeakMap<ModelObject, object>();
  private readonly objects = new WeakMap<object, ModelObject>();
  /** The model has no links upwards. */
  private readonly parents = new WeakMap<ModelObject, ModelObject>();

  constructor(private readonly run: Run) {}

  ofActivity(activity: Activity): object {
    for (let inner: Activity | undefined = activity; inner; inner = inner.parent) {
      const holder = holderOfData(inner);
      if (holder) this.parents.set(inner.data, holder);
    }
    return this.of(activity.data);
  }

  of(object: ModelObject, parent?: ModelObject): object {
    if (parent) this.parents.set(object, parent);
    const view = this.views.get(object) ?? this.create(object);
    this.views.set(object, view);
    this.objects.set(view, object);
    return view;
  }

  private create(object: ModelObject): object {
    const type = kindOf(object);
    const { fields, parts = [] } = SHAPES[type];
    const parent = (): object | undefined => {
      const holder = this.parents.get(object);
      return holder && this.of(holder);
    };
    const properties = [
      ...Object.keys(fields).map((name) => [name, this.field(object, name)]),
      ...parts.map((name) => [name, this.part(object, name)]),
    ];
    return createView({ type: { get: () => type }, ...Object.fromEntries(properties) }, parent);
  }

  private field(object: ModelObject, name: string): Property {
    return {
      get() {
        const value = fieldOf(object, name);
        return toScriptField(kindOf(object), name, isSpecification(value) ? cellsOf(value) : value);
      },
      set: (value) => setField(this.run, object, name, fromScriptField(kindOf(object), name, value)),
    };
  }

  private part(object: ModelObject, name: PartName): Property {
    return {
      get: () => {
        const views = itemsOf(object, name).map((item) => this.of(item, object));
        return isList(name) ? Object.freeze(views) : views[0];
      },
      set: (value) => this.fill(object, name, value),
    };
  }

  private fill(owner: ModelObject, part: PartName, given: unknown): void {
    const items = isList(part) ? given : given ? [given] : [];
    if (!Array.isArray(items)) throw new TypeError(`'${part}' must be an array.`);
    const objects = items.map((item: unknown) => this.adopt(item, part));
    setItems(this.run, owner, part, objects);
  }

  /** Takes a view back, or makes an object of a plain description such as `{ name: 'Log', args: ['Hi'] }`. */
  private adopt(item: unknown, part: PartName): ModelObject {
    if (typeof item !== 'object' || item === null) throw new TypeError(`'${part}' can only hold objects.`);
    const known = this.objects.get(item);
    if (known) return known;
    const { type = PART_KINDS[part][0], ...given }: Record<string, unknown> = { ...item };
    if (!isModelKind(type)) throw new TypeError(`There is no type '${String(type)}'.`);
    const fields = Object.entries(given).map(([name, value]) => [name, fromScriptField(type, name, value)]);
    const object = createObject(type, Object.fromEntries(fields));
    for (const [name, value] of Object.entries(given)) {
      const inner = partNamed(object, name);
      if (inner) this.fill(object, inner, value);
      else if (!Object.hasOwn(SHAPES[type].fields, name)) throw new TypeError(`A ${type} has no '${name}'.`);
    }
    return object;
  }
}

function isSpecification(value: unknown): value is ArgumentSpec {
  return typeof value === 'object' && value !== null && 'parameters' in value;
}

/** As `[Arguments]` has them. */
function cellsOf({ parameters }: ArgumentSpec): string[] {
  return parameters.flatMap(({ name, kind, type, default: fallback }, index) => {
    const sigil = kind === 'VAR_POSITIONAL' ? '@' : kind === 'VAR_NAMED' ? '&' : '$';
    const cell = `${sigil}{${name}${type ? `: ${formatType(type)}` : ''}}${fallback === undefined ? '' : `=${fallback}`}`;
    const previous = parameters[index - 1]?.kind;
    return kind === 'NAMED_ONLY' && previous !== kind && previous !== 'VAR_POSITIONAL' ? ['@{}', cell] : [cell];
  });
}
