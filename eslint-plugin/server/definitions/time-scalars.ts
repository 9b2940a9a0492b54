import { is, type RubyNode } from '../../parsers/ruby-nodes.js';
import {
  argumentsOf,
  constantPathOf,
  firstParameterOf,
  isVariable,
  type Call,
} from '../../ruby/syntax.js';
import type { FileContext, Range } from '../../syntax/types.js';
import { callsUnder, chainOf, classesWith, classMethodsOf, nodesUnder } from '../code.js';

// These test only that there is a text.
const HARMLESS = /^(?:nil\?|blank\?|present\?|empty\?|is_a\?|inspect|to_s)$/;

/** Where a scalar parses a time from text that it has not looked at. */
export function lenientTimeParsesIn(context: FileContext): Range[] {
  return classesWith(context, /coerce_input/).flatMap(({ tree, body }) =>
    classMethodsOf(body)
      .filter(({ name }) => name === 'coerce_input')
      .flatMap((method) => {
        const isInput = (node: RubyNode | null): boolean =>
          isVariable(node, firstParameterOf(method));
        const uses = callsUnder(method).filter(
          (call) =>
            (isInput(call.receiver) && !HARMLESS.test(call.name)) ||
            argumentsOf(call).positional.some(isInput),
        );
        const mayCheck =
          !uses.every(parsesTime) ||
          nodesUnder(method).some(
            (node) => is(node, 'RegularExpressionNode') || is(node, 'CaseNode'),
          );
        return mayCheck ? [] : uses.map(({ location }) => tree.rangeOf(location));
      }),
  );
}

// `rfc3339` demands an offset. `iso8601` does not.
function parsesTime(call: Call): boolean {
  const start = constantPathOf(chainOf(call).at(-1)?.receiver).join();
  return /^(?:Time|DateTime)$/.test(start) && /^(?:parse|iso8601|xmlschema)$/.test(call.name);
}
