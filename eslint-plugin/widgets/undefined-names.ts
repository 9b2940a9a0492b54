import { reachable, uniqueBy } from '../common/collections.js';
import { accessesOf, componentOf, memberOf, ownerBehind } from '../flow/scope/components.js';
import { isAssigned } from '../flow/scope/reaching-writes.js';
import {
  componentNameOf,
  namesComponentMember,
  propsOf,
  setupVariables,
  templateNodesOfType,
} from '../flow/scope/vue-templates.js';
import { valuesOf } from '../flow/values/evaluate.js';
import {
  isMissing,
  itemsOf,
  objectsIn,
  read,
  resultsOf,
  stringsIn,
  type Values,
} from '../flow/values/model.js';
import { contains, functionAround, keyOf, nameOf, type Node } from '../syntax/estree.js';
import { nodesWithin } from '../syntax/nodes.js';
import type { FileContext } from '../syntax/types.js';
import { registrationOf, sourceOf, type WidgetElement } from './elements.js';

// A prop is only as good as what it is bound to: `:summary="summary"` passes nothing if the
// component has no `summary`.

export interface UndefinedName {
  readonly name: string;
  readonly node: Node;
}

// Vue's own members, GitLab's translation helpers and flags, and the globals of a template.
const PROVIDED =
  /^[$_A-Z]|^(?:[ns]__|sprintf|gl[A-Z]\w*|undefined|console|require)$|^(?:is(?:NaN|Finite)|parse(?:Int|Float)|(?:en|de)codeURI\w*)$/;

/** The options of the file's component, unless another component or `<script setup>` adds to them. */
function optionsOf(context: FileContext): Values {
  const node = setupVariables(context).size === 0 && componentOf(context);
  const options = node ? valuesOf(context, node) : [];
  return isMissing(read(options, 'extends')) ? options : [];
}

const hasNoMixins = (options: Values): boolean => isMissing(read(options, 'mixins'));

/** Whether the file imports the element's component, and certainly leaves it out of `components`. */
export function isUnregistered(context: FileContext, { node }: WidgetElement): boolean {
  const [options, name] = [optionsOf(context), componentNameOf(node)];
  if (!hasNoMixins(options) || registrationOf(context, name)) return false;
  return sourceOf(context, name) !== undefined && lacksKey(read(options, 'components'), name);
}

const lacksKey = (section: Values, key: string): boolean =>
  isMissing(section) || isMissing(read(section, key));

/** What the props of these elements read of the component, however indirectly, and it lacks. */
export function undefinedNamesIn(
  context: FileContext,
  elements: readonly WidgetElement[],
): UndefinedName[] {
  const [component, options] = [componentOf(context), optionsOf(context)];
  if (!component || options.length === 0) return [];

  const expressions = elements.flatMap(({ node, declared }) =>
    propsOf(node).flatMap(({ name, value }) => (Object.hasOwn(declared, name) && value) || []),
  );
  const inTemplate = templateNodesOfType(context, 'Identifier').filter(
    (node) => namesComponentMember(node) && expressions.some((each) => contains(each, node)),
  );
  // A smart query fills the member of its name.
  const codeBehind = (name: string): Node[] => [
    ...[memberOf(context, component, name)].flatMap((member) => member?.node ?? []),
    ...objectsIn(read(read(options, 'apollo'), name)).map(({ node }) => node),
  ];
  const reads = reachable(inTemplate, (use) =>
    codeBehind(nameOf(use) ?? '')
      .flatMap((code) => nodesWithin(context, code, 'MemberExpression'))
      .filter((access) => ownerBehind(context, access.object) === component && !isAssigned(access)),
  );

  // A method may keep a value on `this` for itself. Rendering comes before any method but `created`.
  const isSetInTime = (use: Node, name: string): boolean =>
    accessesOf(context, component, name)
      .filter(isAssigned)
      .some((write) => !isRendered(use) || /^(?:created|beforeCreate)$/.test(hookOf(write) ?? ''));
  const found = [...reads].flatMap((use): UndefinedName[] => {
    const name = nameOf(use);
    if (name === '$options') return missingOptionAt(use, options);
    if (!name || PROVIDED.test(name) || !hasNoMixins(options)) return [];
    if (!lacksMember(options, name) || isSetInTime(use, name)) return [];
    return [{ name, node: use.type === 'MemberExpression' ? use.property : use }];
  });
  return uniqueBy(found, ({ name }) => name);
}

const hookOf = (node: Node): string | undefined => {
  const holder = functionAround(node)?.parent;
  return holder && keyOf(holder);
};

function isRendered(use: Node): boolean {
  for (let at: Node | undefined = use; at; at = at.parent ?? undefined) {
    if (at.type === 'Property' && keyOf(at) === 'methods') return false;
  }
  return true;
}

function lacksMember(options: Values, name: string): boolean {
  const returned = (key: string): Values => {
    const section = read(options, key);
    return isMissing(section) ? section : resultsOf(section);
  };
  const lacksName = (section: Values): boolean => {
    if (!section.some(({ kind }) => kind === 'array')) return lacksKey(section, name);
    const items = itemsOf(section);
    return stringsIn(items).filter(({ value }) => value !== name).length === items.length;
  };
  return [
    ...['props', 'inject', 'computed', 'methods', 'apollo'].map((key) => read(options, key)),
    ...['data', 'setup'].map(returned),
  ].every(lacksName);
}

// `$options.i18n.loading`, as far as the first key that is not there. Vue adds keys of its own.
function missingOptionAt(start: Node, options: Values): UndefinedName[] {
  let [node, values, name] = [start, options, '$options'];
  while (node.parent?.type === 'MemberExpression' && node.parent.object === node) {
    const key = keyOf(node.parent);
    if (key === undefined || (node === start && !isOwnOption(options, key))) break;
    [node, values, name] = [node.parent, read(values, key), `${name}.${key}`];
    if (values.length > 0 && values.every(({ kind }) => kind === 'nothing')) {
      return key in Object.prototype ? [] : [{ name, node }];
    }
  }
  return [];
}

// A mixin may bring any option, but hardly a name.
const isOwnOption = (options: Values, key: string): boolean =>
  key === 'name' || (hasNoMixins(options) && !/^(?:_|parent$|propsData$)/.test(key));
