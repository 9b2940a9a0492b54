import { objectsIn, read, stringsIn, type ObjectValue, type Values } from '../flow/values/model.js';
import { keyOf } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import { COMPUTED_MEMBERS, FETCH_METHODS } from './framework.js';
import { mayHoldWidgets } from './gitlab.js';

// An extension looks like a Vue component, and a faulty one may lack any part. So no one key
// decides: the signs of an extension are counted against those of a component.

/** An object that is known by its shape has one of these words in its file. */
export const SHAPE_TELLTALE =
  /fetch(?:Collapsed|Full|Multi)Data|statusIcon|tertiaryButtons|shouldCollapse|enablePolling|['"`]Widget[A-Z]|merge_request_widget/;

const OWN_KEYS = ['enableExpandedPolling', 'enablePolling', 'expandEvent', 'modalComponent'];
const RENDERING_OPTIONS = ['el', 'extends', 'render', 'setup', 'template'];
const VUE_OPTIONS = `apollo beforeCreate beforeDestroy beforeMount beforeUnmount components created
  data destroyed directives emits inject mixins mounted provide unmounted watch`.split(/\s+/);

const FETCH_METHOD_WEIGHT = 4;
const ENOUGH = 3;
const ENOUGH_OUTSIDE_GITLAB = 6;

function countDeclared(values: Values, keys: readonly string[]): number {
  const declared = objectsIn(values).flatMap((object) => object.entries().map(keyOf));
  return keys.filter((key) => declared.includes(key)).length;
}

export const rendersItself = (object: ObjectValue): boolean =>
  countDeclared([object], RENDERING_OPTIONS) > 0;

export function hasExtensionShape(context: FileContext, object: ObjectValue): boolean {
  if (rendersItself(object)) return false;
  const balance = extensionSigns(context, object) - componentSigns(object);
  return balance >= (mayHoldWidgets(context) ? ENOUGH : ENOUGH_OUTSIDE_GITLAB);
}

function extensionSigns({ filename, sourceCode }: FileContext, object: ObjectValue): number {
  const sections = ['computed', 'methods'].flatMap((section) => read([object], section));
  const isNearFramework = [filename, sourceCode.text].some((text) =>
    text.includes('merge_request_widget'),
  );
  return (
    (hasFetchMethod(object) ? FETCH_METHOD_WEIGHT : 0) +
    countDeclared(sections, COMPUTED_MEMBERS) +
    countDeclared(read([object], 'i18n'), ['label', 'loading']) +
    countDeclared([object], OWN_KEYS) +
    Number(namesOf(object).some(isWidgetName)) +
    Number(read([object], 'props').some(({ kind }) => kind === 'array')) +
    Number(isNearFramework)
  );
}

function componentSigns(object: ObjectValue): number {
  return (
    countDeclared([object], VUE_OPTIONS) +
    Number(!namesOf(object).every(isWidgetName)) +
    Number(objectsIn(read([object], 'props')).length > 0)
  );
}

const namesOf = (object: ObjectValue): string[] =>
  stringsIn(read([object], 'name')).map(({ value }) => value);

const isWidgetName = (name: string): boolean => /^Widget[A-Z]/.test(name);

function hasFetchMethod(object: ObjectValue): boolean {
  if (countDeclared(read([object], 'methods'), FETCH_METHODS) > 0) return true;
  // Outside `methods`, a fetch method alone could be any service's.
  const isLaidOutAsExtension = countDeclared([object], ['name', 'i18n']) === 2;
  const elsewhere = [object, ...read([object], 'computed')];
  return isLaidOutAsExtension && countDeclared(elsewhere, FETCH_METHODS) > 0;
}
