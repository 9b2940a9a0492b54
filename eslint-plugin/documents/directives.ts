import type { DirectiveNode } from 'graphql';

interface Directed {
  readonly directives?: readonly DirectiveNode[];
}

/** Whether Apollo resolves this in the client, so that no server sees it. */
export function isLocal({ directives = [] }: Directed): boolean {
  return directives.some(({ name }) => name.value === 'client');
}

/** Whether `@include` or `@skip` can leave this out. */
export function isConditional({ directives = [] }: Directed): boolean {
  return directives.some(({ name, arguments: [condition] = [] }) => {
    if (name.value !== 'include' && name.value !== 'skip') return false;
    const keptWhen = name.value === 'include';
    return condition?.value.kind !== 'BooleanValue' || condition.value.value !== keptWhen;
  });
}
