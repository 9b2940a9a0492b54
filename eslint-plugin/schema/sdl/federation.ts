import type { ConstDirectiveNode } from 'graphql';

const GENERATED_TYPE = /^(?:_(?:Any|Entity|Service|FieldSet)|(?:link|join|federation|core)__\w+)$/;
const GENERATED_FIELD = /^_(?:entities|service)$/;
const DIRECTIVES = new Set(
  `key requires provides external extends link core tag shareable inaccessible override
  composeDirective interfaceObject authenticated requiresScopes policy`.split(/\s+/),
);

/** Whether Apollo Federation adds this type or directive to a subgraph's schema. */
export function isGeneratedType(name: string, isDirective: boolean, isFederated: boolean): boolean {
  return GENERATED_TYPE.test(name) || (isDirective && isFederated && DIRECTIVES.has(name));
}

export function isGeneratedField(name: string): boolean {
  return GENERATED_FIELD.test(name);
}

/** Whether a text is a subgraph's or a supergraph's. Elsewhere, `@key` or `@tag` is the team's own. */
export function showsFederation(text: string): boolean {
  return /\b_(?:Any|Service|FieldSet)\b|specs\.apollo\.dev|@key\(\s*fields\b/.test(text);
}

export function hasDirective(
  node: { readonly directives?: readonly ConstDirectiveNode[] },
  name: string,
): boolean {
  return !!node.directives?.some((directive) => directive.name.value === name);
}
