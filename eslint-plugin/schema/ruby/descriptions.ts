import { readDefinition } from '../../graphql-ruby/member-calls.js';
import type { RubyTree } from '../../parsers/ruby-syntax.js';
import { bodiesIn, MEMBER_CALLS, settingOf } from '../../ruby/bodies.js';
import type { Call } from '../../ruby/syntax.js';
import type { Subject } from '../period-tally.js';
import type { Prose } from '../prose.js';
import { descriptionOf } from './members.js';
import { proseOf } from './strings.js';

/** The descriptions that a file spells out, found without asking what its classes are. */
export function descriptionsInRuby(tree: RubyTree): Record<Subject, Prose[]> {
  const inCalls = (calls: readonly Call[]): Prose[] =>
    calls.flatMap((call) => {
      if (!MEMBER_CALLS.has(call.name)) return [];
      const definition = readDefinition(call, false);
      const own = descriptionOf(tree, definition, call.name === 'value' ? 'enum value' : 'field');
      return [...(own ? [own] : []), ...inCalls(definition.calls)];
    });
  const bodies = bodiesIn(tree);
  return {
    member: bodies.flatMap(({ calls }) => inCalls(calls)),
    type: bodies.flatMap((body) => proseOf(tree, settingOf(body, 'description')) ?? []),
  };
}
