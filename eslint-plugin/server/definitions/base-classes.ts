import { settingOf } from '../../graphql-ruby/settings.js';
import { isBasePath, type IndexedClass } from '../../project/ruby-servers/indexed-classes.js';
import type { FileContext, Name, TypeKind } from '../../syntax/types.js';
import { classesWith } from '../code.js';

export interface UnsetMemberClass {
  readonly base: Name;
  readonly setting: Setting;
  /** The project's class that takes options of its own. */
  readonly memberClass: string;
}

const PARENTS = {
  field_class: 'GraphQL::Schema::Field',
  argument_class: 'GraphQL::Schema::Argument',
  enum_value_class: 'GraphQL::Schema::EnumValue',
};
type Setting = keyof typeof PARENTS;

const SETTINGS: Partial<Record<TypeKind, readonly Setting[]>> = {
  object: ['field_class'],
  interface: ['field_class'],
  mutation: ['field_class', 'argument_class'],
  resolver: ['argument_class'],
  input: ['argument_class'],
  enum: ['enum_value_class'],
};

/** The settings that a base class lacks, though the project has a class for them. */
export function unsetMemberClassesIn(context: FileContext): UnsetMemberClass[] {
  return classesWith(context, /(?:<|include) +(?:::)?GraphQL::Schema::/).flatMap(
    ({ body, kind, indexed }) => {
      const { name: base, namespace, superclass, isModule } = body;
      if (!base || !kind || !indexed || !isBasePath([...namespace, base.text])) return [];
      if (!isModule && superclass[0] !== 'GraphQL') return [];
      return (SETTINGS[kind] ?? []).flatMap((setting) => {
        if (settingOf(indexed.module, setting) !== undefined || body.classMethods.has(setting))
          return [];
        const memberClass = customClassFor(indexed, setting);
        return memberClass ? { base, setting, memberClass } : [];
      });
    },
  );
}

// One that only inherits, as the generator's do, changes nothing. Another schema has another namespace.
function customClassFor({ index, module }: IndexedClass, setting: Setting): string | undefined {
  const parent = index.classNamed(PARENTS[setting]);
  const schemaOf = (name = ''): string =>
    name.replace(/(?:^|::)(?:Types|Mutations|Resolvers)::.*|(?:^|::)\w+$/, '');
  return (parent ? index.descendantsOf(parent) : []).find(
    ({ name, methods, superclass }) =>
      superclass === parent &&
      methods.has('initialize') &&
      isBasePath(name?.split('::') ?? []) &&
      schemaOf(name) === schemaOf(module.name),
  )?.name;
}
