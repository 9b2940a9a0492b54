import { hashKeyOf, typeOfMember } from '../../graphql-ruby/fields.js';
import { kindOfClass } from '../../graphql-ruby/kinds.js';
import type { Member } from '../../graphql-ruby/member.js';
import { BUILT_IN_METHODS, instanceMethodOf, membersOf } from '../../graphql-ruby/members.js';
import { ownSettingsOf, settingOf } from '../../graphql-ruby/settings.js';
import { fileNameOf } from '../../host/paths.js';
import { is, type RubyNode, type RubyNodeOf } from '../../parsers/ruby-nodes.js';
import { isErrorFieldName } from '../../project/error-convention/index.js';
import { moduleOf } from '../../ruby/interpreter/values.js';
import { returnedBy } from '../../ruby/returns.js';
import { argumentsOf, isHash, keywordsOf } from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { mayBeNil } from '../authorization/outcomes.js';
import {
  declarationOf,
  isInside,
  lintedClassesIn,
  projectMethodOf,
  replacesCalling,
  siteOf,
  type LintedClass,
} from '../classes.js';
import { nodesUnder } from '../code.js';

/** A field of a mutation's payload that says `null: false`. */
export interface NonNullField {
  readonly name: string;
  /** Its `false`, if that is written in the linted class and the field is not the list of errors. */
  readonly nullFalse: Range | undefined;
  /** Whether it holds one object, such as the record that was changed. */
  isResource(): boolean;
  /** The payloads that have no value for it. */
  readonly leftNilIn: readonly ReturnedHash[];
}

/** A payload that `resolve` returns, or that `ready?` or `authorized?` returns early. */
export interface ReturnedHash {
  readonly node: RubyNode;
  readonly method: string;
  /** Absent where the method is inherited. */
  readonly range: Range | undefined;
  /** Such as "line 12 of base_mutation.rb". */
  place(): string;
}

// With any of these, the value does not come from a key of the hash.
const OTHER_SOURCES = ['resolver_class', 'resolver_method', 'dig', 'fallback_value', 'resolve'];

// `return false, { errors: }`, or the same as a list.
function earlyPayloadsOf(method: RubyNodeOf<'DefNode'>): RubyNode[] {
  const lists = [
    ...nodesUnder(method).map(
      (node) => (is(node, 'ReturnNode') && node.arguments_?.arguments_) || [],
    ),
    ...returnedBy(method).map((node) => (is(node, 'ArrayNode') ? node.elements : [])),
  ];
  return lists.flatMap(([first, payload]) => (is(first, 'FalseNode') && payload) || []);
}

function hashesOf(owner: LintedClass): ReturnedHash[] {
  if (replacesCalling(owner.module)) return [];
  return ['resolve', 'ready?', 'authorized?'].flatMap((name) => {
    const method = projectMethodOf(owner.module, name);
    const file = method?.scope?.file;
    if (!file || !is(method.node, 'DefNode')) return [];
    const isOwn = isInside(owner, siteOf(method));
    const nodes =
      name !== 'resolve' ? earlyPayloadsOf(method.node) : isOwn ? returnedBy(method.node) : [];
    return nodes.filter(isHash).map((node) => ({
      node,
      method: name,
      range: isOwn ? owner.tree.rangeOf(node.location) : undefined,
      place: () =>
        `line ${file.lineOf(node)}${file === owner.file ? '' : ` of ${fileNameOf(file.path)}`}`,
    }));
  });
}

function leavesNil(
  { module, interpreter, index }: LintedClass,
  field: Member,
  hash: RubyNode,
): boolean {
  if (!isHash(hash) || OTHER_SOURCES.some((key) => field.details.options.has(key))) return false;
  if (field.option('null') !== false) return false;
  const key = hashKeyOf(field);
  if (key === undefined) return false;
  const { pairs, isOpen } = keywordsOf(hash.elements);
  const value = pairs.get(key)?.value;
  if (value ? !mayBeNil(value) : isOpen) return false;
  // The payload's class may compute the field, and a subclass may add to what `super` returns.
  const payloadClass = moduleOf(settingOf(module, 'object_class'));
  if (payloadClass && instanceMethodOf(interpreter.load(payloadClass), field.rubyName ?? key))
    return false;
  if (BUILT_IN_METHODS.has(field.rubyName ?? '')) return false;
  return (
    !index.descendantsOf(module).some(({ methods }) => methods.has('resolve')) ||
    index.mountsOf(module).length > 0
  );
}

export function nonNullPayloadFieldsIn(context: FileContext): NonNullField[] {
  const mutations = lintedClassesIn(context).filter(
    ({ kind, module }) =>
      kind === 'mutation' &&
      !ownSettingsOf(module).has('type') &&
      !module.calls.some(({ name }) => name === 'payload_type'),
  );
  return mutations.flatMap((owner) => {
    const { module, tree } = owner;
    const hashes = hashesOf(owner);
    return membersOf(module, 'field')
      .filter((field) => field.given.get('null') === false && !field.isConditional)
      .map((field) => {
        const name = field.rubyName ?? '';
        const call = isErrorFieldName(name) ? undefined : declarationOf(owner, field);
        const value = call && argumentsOf(call).pairs.get('null')?.value;
        return {
          name,
          nullFalse: is(value, 'FalseNode') ? tree.rangeOf(value.location) : undefined,
          isResource() {
            const { module: type, text } = typeOfMember(field);
            return (
              !!type &&
              text.endsWith('!') &&
              !text.startsWith('[') &&
              /^(?:object|interface|union)$/.test(kindOfClass(type) ?? '')
            );
          },
          leftNilIn: hashes.filter(({ node }) => leavesNil(owner, field, node)),
        };
      });
  });
}
