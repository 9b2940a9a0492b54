import type { TSESTree } from '@typescript-eslint/utils';
import { addTo } from '../common/collections.js';
import { memoize } from '../common/memoize.js';
import {
  importOf,
  readsOf,
  targetsOf,
  variableOf,
  type Import,
  type Variable,
} from '../flow/scope/variables.js';
import { namesComponentMember, setupVariables } from '../flow/scope/vue-templates.js';
import { MAX_DEPTH } from '../parsers/limits.js';
import {
  isFunction,
  keyOf,
  nameOf,
  unwrap,
  wrapped,
  type Call,
  type FunctionNode,
  type Node,
} from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';

type Members = readonly string[];
type Target = Node | (Import & { readonly members: Members }) | undefined;

/** Follows constants, their members and imports to the expression or the export behind `start`. */
export function followReference(context: FileContext, start: Node): Target {
  let steps = 0;
  const follow = (expression: Node | null | undefined, members: Members): Target => {
    // Constants can name each other in a circle.
    if (!expression || ++steps > MAX_DEPTH) return undefined;
    const node = unwrap(expression);
    if (node.type === 'MemberExpression') {
      const key = keyOf(node);
      return key === undefined ? undefined : follow(node.object, [key, ...members]);
    }
    if (node.type === 'Identifier') return followName(node, members);

    const required = node.type === 'CallExpression' && requiredBy(node);
    if (required) return { ...required, members };
    const [key, ...rest] = members;
    if (key !== undefined) return follow(memberOf(node, key), rest);
    if (isFunction(node)) return follow(onlyResultOf(node), []);
    const isParsed = node.type === 'CallExpression' && nameOf(node.callee) === 'parse';
    return isParsed ? follow(node.arguments[0], []) : node;
  };

  const followName = (name: TSESTree.Identifier, members: Members): Target => {
    const variable =
      variableOf(context, name) ??
      (namesComponentMember(name) ? setupVariables(context).get(name.name) : undefined);
    if (!variable) return undefined;
    const imported = importOf(context, variable.identifiers[0] ?? name);
    if (imported) return { ...imported, members };

    for (let length = members.length; length > 0; length--) {
      const values = assignedMembersOf(variable).get(members.slice(0, length).join('.'));
      if (values) return values.length === 1 ? follow(values[0], members.slice(length)) : undefined;
    }
    const declaration = variable.defs[0]?.node;
    if (declaration?.type === 'ClassDeclaration') return follow(declaration, members);
    if (declaration?.type !== 'VariableDeclarator' || targetsOf(variable).length !== 1) return;
    const keys = keysTo(variable.identifiers[0], declaration.id);
    return keys && follow(declaration.init, [...keys, ...members]);
  };
  return follow(start, []);
}

/** The keys that lead from a pattern to one of its names. */
function keysTo(name: Node | undefined, pattern: Node): string[] | undefined {
  const keys: string[] = [];
  for (let node = name; node !== pattern; node = node.parent.parent) {
    if (node?.parent?.type !== 'Property') return undefined;
    const key = keyOf(node.parent);
    if (key === undefined) return undefined;
    keys.unshift(key);
  }
  return keys;
}

/** The values of `name.a.b = value`, under `a.b`. */
const assignedMembersOf = memoize((variable: Variable): ReadonlyMap<string, Node[]> => {
  const values = new Map<string, Node[]>();
  for (const read of readsOf(variable)) {
    const keys: (string | undefined)[] = [];
    let node = wrapped(read);
    while (node.parent?.type === 'MemberExpression' && node.parent.object === node) {
      keys.push(keyOf(node.parent));
      node = wrapped(node.parent);
    }
    if (node.parent?.type === 'AssignmentExpression' && node.parent.left === node) {
      addTo(values, keys.join('.'), node.parent.right);
    }
  }
  return values;
});

function memberOf(owner: Node, key: string): Node | null | undefined {
  if (owner.type === 'ClassDeclaration' || owner.type === 'ClassExpression') {
    const member = owner.body.body.findLast((each) => keyOf(each) === key);
    return member?.type === 'PropertyDefinition' && member.static ? member.value : undefined;
  }
  if (owner.type !== 'ObjectExpression') return undefined;
  // A later spread or computed key may replace the member.
  const last = owner.properties.findLast((member) => (keyOf(member) ?? key) === key);
  return last?.type === 'Property' && keyOf(last) === key ? last.value : undefined;
}

// Vue Apollo takes a function in the place of a document, and passes it the `gql` tag.
function onlyResultOf({ body }: FunctionNode): Node | null | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [statement] = body.body;
  return statement?.type === 'ReturnStatement' ? statement.argument : undefined;
}

function requiredBy({ callee, arguments: [path] }: Call): Import | undefined {
  const isRequire = nameOf(callee) === 'require' && path?.type === 'Literal';
  return isRequire ? { source: String(path.value), name: '*' } : undefined;
}
