import { is } from '../../parsers/ruby-nodes.js';
import { argumentsOf, constantPathOf, type Call } from '../../ruby/syntax.js';
import { wordsOf } from '../../schema/names.js';
import { ACTIONS } from '../../schema/verbs.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { resolvingMethodsOf } from '../calling/resolving-methods.js';
import { callsUnder, classesWith, nameIn, plainNameOf, type RubyClass } from '../code.js';

const WRITES =
  /^(?:save!?|update!|update_(?:all|attributes?!?|columns?)|destroy(?:!|_all|_by)?|delete_(?:all|by)|create!|(?:find_or_create_by|create_or_find_by|first_or_create)!?|touch(?:_all)?|(?:in|de)crement!|(?:insert|upsert)_all!?)$/;
const MAKES_OBJECT = /(?:Factory|Builder|Presenter|Client|Loader|Finder)$/;

/** Active Record's writes in a method that resolves a field of a query. */
export function queryWritesIn(context: FileContext): Name[] {
  if (/[\\/]mutations[\\/]/.test(context.filename)) return [];
  return classesWith(context, /save|update|destroy|delete_|create|touch|crement!|sert_all/)
    .filter(mayServeQueries)
    .flatMap((owner) =>
      resolvingMethodsOf(owner)
        .flatMap(({ method }) => callsUnder(method))
        .filter(isWrite)
        .map((call) => nameIn(owner.tree, call)),
    );
}

// A plain resolver can be mounted on the mutation root, and is then named after its action.
function mayServeQueries({ body: { name }, kind }: RubyClass): boolean {
  return kind !== 'resolver' || !name || !wordsOf(name).some(({ text }) => ACTIONS.has(text));
}

function isWrite(call: Call): boolean {
  const { name, receiver } = call;
  // A hash has `update` too, and a policy has `destroy`.
  if (name === 'update')
    return plainNameOf(receiver) === 'object' && argumentsOf(call).pairs.size > 0;
  const path = constantPathOf(receiver);
  if (name === 'create')
    return (
      path.length > 0 && !MAKES_OBJECT.test(path.at(-1) ?? '') && argumentsOf(call).pairs.size > 0
    );
  const isOnFile = /^(?:File|Tempfile)/.test(path[0] ?? '');
  return WRITES.test(name) && !!receiver && !is(receiver, 'SelfNode') && !isOnFile;
}
