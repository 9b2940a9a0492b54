import { camelize } from '../../common/names.js';
import { hashKeyOf } from '../../graphql-ruby/fields.js';
import { kindOfClass } from '../../graphql-ruby/kinds.js';
import { membersOf } from '../../graphql-ruby/members.js';
import { ownSettingsOf } from '../../graphql-ruby/settings.js';
import { typeOf, UNKNOWN_TYPE } from '../../graphql-ruby/types.js';
import type { RubyNodeOf } from '../../parsers/ruby-nodes.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import type { IndexedClass } from '../../project/ruby-servers/indexed-classes.js';
import { settingOf, type Body } from '../../ruby/bodies.js';
import { moduleOf, type RubyModule } from '../../ruby/interpreter/values.js';
import { returnedBy } from '../../ruby/returns.js';
import { isHash, keywordsOf } from '../../ruby/syntax.js';
import type { Edit } from '../../syntax/types.js';
import type { Payload, SchemaType } from '../model.js';

const fieldNamesOf = (module: RubyModule): string[] =>
  membersOf(module, 'field').map(({ rubyName = '' }) => camelize(rubyName));

/** What a mutation returns: the hash literals of its `resolve`, or else its type. */
export function readPayloads(
  tree: RubyTree,
  body: Body,
  type: SchemaType,
  indexed: IndexedClass | undefined,
): Payload[] {
  // With a type of its own, the keys of a hash need not be its fields.
  const given = settingOf(body, 'type') ?? settingOf(body, 'payload_type');
  if (given) return indexed ? readGivenType(indexed, tree.rangeOf(given.location)) : [];

  const resolve = body.methods.get('resolve');
  if (!resolve) return [];
  const names = indexed ? fieldNamesOf(indexed.module) : [];
  const isComplete = (): boolean => !!indexed && !indexed.module.isOpen && !type.isPartial;
  const keyOf = (name: string): string | undefined => {
    const field = indexed && membersOf(indexed.module, 'field')[names.indexOf(name)];
    return field && hashKeyOf(field);
  };
  const hashes = returnedBy(resolve)
    .filter(isHash)
    .flatMap((hash): Payload | [] => {
      const { pairs, isOpen } = keywordsOf(hash.elements);
      if (isOpen) return [];
      return {
        kind: 'hash',
        range: tree.rangeOf(hash.location),
        fields: Array.from(pairs.keys(), camelize),
        declared: { names, isComplete, keyOf },
        addEmptyList: (field) => addEntry(tree, hash, `${field}: []`),
      };
    });
  if (hashes.length > 0 || !type.name || !isComplete()) return hashes;
  return [
    {
      kind: 'type',
      typeName: `${type.name.text}Payload`,
      range: type.range,
      fields: names,
      isIndirect: true,
    },
  ];
}

function readGivenType({ interpreter, module }: IndexedClass, range: Payload['range']): Payload[] {
  const given = ownSettingsOf(module).get('type');
  const { name, module: type } = typeOf(interpreter, given, true);
  // Of a type whose source is missing, there is only the name to go by.
  const typeName =
    name === UNKNOWN_TYPE ? moduleOf(given)?.name?.replace(/^.*::|Type$/g, '') : name;
  const isPayload = /(?:Payload|Result|Response|Output)$/.test(typeName ?? '');
  const payload = { typeName, range, fields: type ? fieldNamesOf(type) : [], isIndirect: true };
  if (name === UNKNOWN_TYPE)
    return typeName && !isPayload ? [{ ...payload, kind: 'resource' }] : [];
  const kind = type ? kindOfClass(type) : 'scalar';
  if (kind === 'scalar' || kind === 'enum') return [{ ...payload, kind: 'scalar' }];
  return kind === 'object' && !type?.isOpen
    ? [{ ...payload, kind: isPayload ? 'type' : 'resource' }]
    : [];
}

function addEntry(
  tree: RubyTree,
  hash: RubyNodeOf<'HashNode' | 'KeywordHashNode'>,
  entry: string,
): Edit {
  const last = hash.elements.at(-1);
  if (!last) return { range: tree.rangeOf(hash.location), text: `{ ${entry} }` };
  const [start, end] = tree.rangeOf(last.location);
  const before = tree.text.slice(tree.rangeOf(hash.location)[0], start);
  const indent = before.slice(before.lastIndexOf('\n') + 1);
  // After a heredoc's opening, the next line is the heredoc's.
  const isOnOwnLine =
    before.includes('\n') && !indent.trim() && !tree.text.slice(start, end).includes('<<');
  const separator = isOnOwnLine ? (before.includes('\r\n') ? '\r\n' : '\n') + indent : ' ';
  return { range: [end, end], text: `,${separator}${entry}` };
}
