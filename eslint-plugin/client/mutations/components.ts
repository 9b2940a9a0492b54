import type { AST } from 'vue-eslint-parser';
import {
  boundObjectOf,
  propOf,
  templateNodesOfType,
  type Element,
} from '../../flow/scope/vue-templates.js';
import { usesOfBinding } from '../../flow/uses/follow.js';
import { valuesOf } from '../../flow/values/evaluate.js';
import { nothing, read, type Values } from '../../flow/values/model.js';
import type { Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { documentsOf, type Documents } from '../documents.js';
import type { MutationComponent } from '../library.js';
import { callsOfHook } from './hooks.js';
import type { MutationCall, ResultUse } from './model.js';
import { HANDED_ON, usesInCallbacks } from './results.js';

/** The mutations that a Vue template runs through a library's component. */
export function callsOfComponent(
  context: FileContext,
  behavior: MutationComponent,
): MutationCall[] {
  const elements = templateNodesOfType<Element>(context, 'VElement').filter(behavior.matches);
  return elements.flatMap((element) => {
    const name = element.startTag as unknown as Node;
    const option = (prop: string): Values => {
      const [given, all] = [propOf(element, prop), boundObjectOf(element)];
      if (given) return valuesOf(context, given);
      return all ? read(valuesOf(context, all), prop) : nothing(name);
    };
    // The prop may be a function of the `gql` tag.
    const documents = (): Documents =>
      documentsOf(
        context,
        option('mutation').flatMap((value) => (value.kind === 'function' ? value.call() : value)),
        propOf(element, 'mutation'),
      );
    const parts = slotPropsOf(element).flatMap((pattern) => usesOfBinding(context, pattern));
    const otherUses = usesInListeners(context, element, behavior.resultEvent);
    return behavior.hook
      ? callsOfHook(context, { name, behavior, documents, option, parts, otherUses }, behavior.hook)
      : [];
  });
}

const directivesOf = ({ startTag }: Element, names: RegExp): AST.VDirective[] =>
  startTag.attributes.filter(
    (each): each is AST.VDirective => each.directive && names.test(each.key.name.name),
  );

function slotPropsOf(element: Element): Node[] {
  const holders = [element, ...element.children.filter((child) => child.type === 'VElement')];
  return holders
    .filter((holder) => holder === element || holder.name === 'template')
    .flatMap((holder) => directivesOf(holder, /^slot(?:-scope)?$/))
    .flatMap(({ value }) =>
      value?.expression?.type === 'VSlotScopeExpression' ? (value.expression.params as Node[]) : [],
    );
}

function usesInListeners(context: FileContext, element: Element, event: string): ResultUse[] {
  return directivesOf(element, /^on$/).flatMap(({ key: { argument }, value }) => {
    if (argument?.type !== 'VIdentifier') return HANDED_ON;
    const handler = argument.name === event && value?.expression;
    if (!handler) return [];
    if (handler.type !== 'VOnExpression')
      return usesInCallbacks(context, valuesOf(context, handler as Node), [0, 'data']);
    return /\$event|arguments/.test(context.sourceCode.text.slice(...handler.range))
      ? HANDED_ON
      : [];
  });
}
