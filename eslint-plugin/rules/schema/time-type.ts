import type { Member } from '../../schema/model.js';
import { labelOf } from '../../schema/names.js';
import { describesPosition } from '../../schema/wording.js';
import { createRule } from '../create-rule.js';
import { definitionsIn, ignoreTypesSchema } from './ignore-types-options.js';

const UNTYPED = new Set(['String', 'Int', 'BigInt']);
const ENDS_IN_AT = /[a-z\d](?:_at|At)$/;
// These say where, not when.
const POSITION = /^(?:char|element|index|insert|item|look|split|truncate|value|wrap)_?at$/i;

const isATime = ({ name, description }: Member): boolean =>
  !!name &&
  ENDS_IN_AT.test(name.text) &&
  !POSITION.test(name.text) &&
  !describesPosition(description?.text ?? '');

export default createRule({
  name: 'time-type',
  description: 'Require a time type on members that are named as times',
  recommended: 'warn',
  reads: ['graphql', 'script', 'ruby'],
  type: 'suggestion',
  messages: {
    untyped:
      "Give {{label}} the schema's time type. A `{{type}}` has no defined format or time zone.",
  },
  options: {
    schema: { ignoreTypes: ignoreTypesSchema },
    defaults: { ignoreTypes: [] as string[] },
  },
  check(context, options) {
    for (const member of definitionsIn(context, options.ignoreTypes).members) {
      const { type = '', deprecation } = member;
      if (!UNTYPED.has(type) || deprecation || !isATime(member)) continue;
      const data = { label: labelOf(member), type };
      context.report({ range: member.range, messageId: 'untyped', data });
    }
  },
});
