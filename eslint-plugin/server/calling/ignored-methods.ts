import { GEM_FILE } from '../../graphql-ruby/gem.js';
import type { Member } from '../../graphql-ruby/member.js';
import { instanceMethodOf, membersOf, ownMembersOf } from '../../graphql-ruby/members.js';
import { is } from '../../parsers/ruby-nodes.js';
import { textOf, type RubyModule } from '../../ruby/interpreter/values.js';
import { argumentsOf, literalOf } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import {
  declarationOf,
  isInside,
  lintedClassesIn,
  projectMethodOf,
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
   * - `optionBesideResolver`, `optionShadowed`: the option loses to a resolver, or to a method of the type.
   */
  readonly kind: 'resolver' | 'renamed' | 'onType' | 'optionBesideResolver' | 'optionShadowed';
  readonly field: string;
  /** The method, or for an option its keyword. */
  readonly name: string;
  readonly range: Range;
}

// Another field may be resolved by it, and other methods may call it.
function isUsed(type: RubyModule, name: string): boolean {
  if (membersOf(type, 'field').some((field) => typeMethodNameOf(field) === name)) return true;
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
  if (!shadow || shadow.isPrivate) return method('onType', onObject);
  // A method that calls what the option names does as the option says.
  return sourceOf(shadow).includes(`.${onObject}`) ? [] : option('optionShadowed', 'method');
}

export function ignoredMethodsIn(context: FileContext): IgnoredMethod[] {
  return lintedClassesIn(context, /method\b|\b(?:resolver|mutation|subscription)\b/)
    .filter(({ kind }) => kind === 'object' || kind === 'interface')
    .flatMap((owner) =>
      ownMembersOf(owner.module).flatMap((member) =>
        member.kind === 'field' ? ignoredBy(owner, member) : [],
      ),
    );
}
