import { distance } from 'fastest-levenshtein';
import { singularize } from 'inflection';
import { GEM_FILE } from '../../graphql-ruby/gem.js';
import { hasPayload, kindOfClass } from '../../graphql-ruby/kinds.js';
import { looseNameOf, type Member } from '../../graphql-ruby/member.js';
import {
  BUILT_IN_METHODS,
  instanceMethodOf,
  membersOf,
  ownMembersOf,
} from '../../graphql-ruby/members.js';
import { settingOf } from '../../graphql-ruby/settings.js';
import { is } from '../../parsers/ruby-nodes.js';
import { moduleOf, textOf, type RubyModule } from '../../ruby/interpreter/values.js';
import { argumentsOf, literalOf } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import {
  declarationOf,
  isInside,
  lintedClassesIn,
  projectMethodOf,
  replacesCalling,
  selfCallsUnder,
  siteOf,
  sourceOf,
  type LintedClass,
} from '../classes.js';
import { typeMethodNameOf } from './method-calls.js';

/** A method, or an option that names one, that its field never uses. */
export interface IgnoredMethod {
  /**
   * - `resolver`, `renamed`: a method with the field's name, which has a resolver or a `resolver_method:`.
   * - `onType`: a method of the type that `method:` names, which is looked for on the object.
   * - `misspelled`: a method that nothing calls, whose name is nearly that of a field without one.
   * - `onMutation`: a method of a mutation, where a payload field looks on the payload.
   * - `optionBesideResolver`, `optionShadowed`, `optionBuiltIn`: the option loses to a resolver, to a
   *   method of the type, or to one that every type has.
   */
  readonly kind:
    | 'resolver'
    | 'renamed'
    | 'onType'
    | 'misspelled'
    | 'onMutation'
    | 'optionBesideResolver'
    | 'optionShadowed'
    | 'optionBuiltIn';
  readonly field: string;
  /** The method, or for an option its keyword. */
  readonly name: string;
  readonly range: Range;
}

// Another field may be resolved by it, and other methods may call it.
function isUsed(type: RubyModule, name: string): boolean {
  const resolvesFields = !hasPayload(kindOfClass(type));
  if (resolvesFields && membersOf(type, 'field').some((field) => typeMethodNameOf(field) === name))
    return true;
  return type.ancestors.some(({ methods }) =>
    [...methods].some(([key, method]) =>
      key === name
        ? false
        : method.name === name ||
          selfCallsUnder(method.node).some(
            (call) =>
              call.name === name ||
              (call.name.endsWith('send') &&
                (literalOf(call.arguments_?.arguments_[0]) ?? name) === name),
          ),
    ),
  );
}

function unusedMethod(owner: LintedClass, name: string): Range | undefined {
  const { module, index, tree } = owner;
  const method = module.methods.get(name);
  if (
    !method ||
    !is(method.node, 'DefNode') ||
    method.name !== name ||
    !isInside(owner, siteOf(method))
  )
    return undefined;
  const isUsedSomewhere =
    isUsed(module, name) || index.descendantsOf(module).some((type) => isUsed(type, name));
  return isUsedSomewhere ? undefined : tree.rangeOf(method.node.nameLoc);
}

// A resolver can ask its field which method it names.
function readsOption({ resolver }: Member, method: string): boolean {
  if (!resolver) return false;
  const mentions = ({ site }: RubyModule): boolean =>
    site?.file !== GEM_FILE &&
    /\bmethod_s(?:ym|tr)\b|\.resolver_method\b/.test(site?.file.text ?? '');
  return !!instanceMethodOf(resolver, method) || resolver.ancestors.some(mentions);
}

function ignoredBy(owner: LintedClass, member: Member): IgnoredMethod[] {
  const field = member.rubyName ?? '';
  const { given } = member;
  const mayIgnore =
    given.has('method') ||
    given.has('resolver_method') ||
    (given.has('resolver_class') && owner.module.methods.has(field));
  const call = mayIgnore && declarationOf(owner, member);
  if (!call || member.details.options.isOpen) return [];
  const method = (kind: IgnoredMethod['kind'], name: string): IgnoredMethod[] => {
    const range = unusedMethod(owner, name);
    return range ? [{ kind, field, name, range }] : [];
  };
  const option = (kind: IgnoredMethod['kind'], name: string): IgnoredMethod[] => {
    const pair = argumentsOf(call).pairs.get(name);
    return pair ? [{ kind, field, name, range: owner.tree.rangeOf(pair.location) }] : [];
  };

  if (member.given.has('resolver_class')) {
    const ignored = ['method', 'resolver_method'].filter(
      (key) => member.given.has(key) && !readsOption(member, textOf(member.option(key)) ?? ''),
    );
    return [
      ...method('resolver', field),
      ...ignored.flatMap((key) => option('optionBesideResolver', key)),
    ];
  }
  const onType = typeMethodNameOf(member);
  if (onType === undefined) return [];
  if (onType !== field) return method('renamed', field);
  const onObject = textOf(member.option('method'));
  if (onObject === undefined || onObject === field) return [];
  const shadow = projectMethodOf(owner.module, field);
  if (!shadow && BUILT_IN_METHODS.has(field)) return option('optionBuiltIn', 'method');
  if (!shadow || shadow.isPrivate) return method('onType', onObject);
  // A helper that defines the method may have read the option itself.
  if (!is(shadow.node, 'DefNode')) return [];
  // A method that calls what the option names does as the option says.
  return sourceOf(shadow).includes(`.${onObject}`) ? [] : option('optionShadowed', 'method');
}

// A lambda or a gem may call a method by a name that the file spells out.
const isNamedOnce = ({ tree }: LintedClass, name: string): boolean =>
  tree.text.split(new RegExp(`(?<!\\w)${name.replace(/\W/g, '\\$&')}(?![\\w?!])`)).length === 2;

function isSlipFor(method: string, field: string): boolean {
  if (method.replace(/\D/g, '') !== field.replace(/\D/g, '')) return false;
  const [written, meant] = [method, field].map((name) =>
    looseNameOf('field', singularize(name)),
  ) as [string, string];
  const letters = (name: string): string => [...name].sort().join('');
  const edits = distance(method, field);
  return (
    written === meant ||
    (field.length > 3 && (edits === 1 || (edits === 2 && letters(method) === letters(field))))
  );
}

function misspelledIn(owner: LintedClass): IgnoredMethod[] {
  const { module } = owner;
  const fields = ownMembersOf(module).filter(({ kind }) => kind === 'field');
  const names = new Set(fields.map(({ rubyName }) => rubyName));
  const strays = [...module.methods].filter(
    ([name, { isPrivate }]) => !isPrivate && !names.has(name),
  );
  return strays.flatMap(([name]): IgnoredMethod | [] => {
    const field = fields.find((member) => {
      const { rubyName = '', given } = member;
      const lacksMethod = !instanceMethodOf(module, rubyName) && !given.has('method');
      return lacksMethod && isSlipFor(name, rubyName) && typeMethodNameOf(member) === rubyName;
    })?.rubyName;
    const isInherited = module.ancestors.some((each) => each !== module && each.methods.has(name));
    const range =
      field &&
      !module.isOpen &&
      !isInherited &&
      isNamedOnce(owner, name) &&
      unusedMethod(owner, name);
    return range ? { kind: 'misspelled', field, name, range } : [];
  });
}

function ignoredByPayload(owner: LintedClass, member: Member): IgnoredMethod[] {
  const { module, interpreter } = owner;
  const field = member.rubyName ?? '';
  const name = textOf(member.given.get('resolver_method') ?? member.given.get('method')) ?? field;
  if (!module.methods.has(name) || module.isOpen || replacesCalling(module)) return [];
  const payloadClass = moduleOf(settingOf(module, 'object_class'));
  // A payload may be the mutation itself, or be told by a gem to ask it.
  const mayAsk =
    payloadClass &&
    (interpreter.load(payloadClass).isOpen || instanceMethodOf(payloadClass, 'method_missing'));
  const resolve = projectMethodOf(module, 'resolve');
  const range =
    !mayAsk &&
    resolve &&
    !/\bself\b(?!\.)/.test(sourceOf(resolve)) &&
    !/^load_|^(?:resolve|subscribe|update)$/.test(name) &&
    unusedMethod(owner, name);
  return range ? [{ kind: 'onMutation', field, name, range }] : [];
}

export function ignoredMethodsIn(context: FileContext): IgnoredMethod[] {
  return lintedClassesIn(context, /method\b|\bdef\b/).flatMap((owner) => {
    const fields = ownMembersOf(owner.module).filter(({ kind }) => kind === 'field');
    if (owner.kind === 'mutation') return fields.flatMap((field) => ignoredByPayload(owner, field));
    if (owner.kind !== 'object' && owner.kind !== 'interface') return [];
    return [...fields.flatMap((field) => ignoredBy(owner, field)), ...misspelledIn(owner)];
  });
}
