import rule from '../../../eslint-plugin/rules/operations/mutation-requires-errors.js';
import { graphql, js, testRule, ts, vue } from '../../support/rule-tester.js';
import { after, before, withSchema } from './cases.js';

const suggesting = (inLanguage, code, added = ' errors', messageId = 'missing') =>
  inLanguage(before(code), {
    errors: [{ messageId, suggestions: [{ messageId: 'add', output: after(code, added) }] }],
  });
const fixing = (code, added, { messageId = 'missing', ...rest } = {}) =>
  withSchema(before(code), { errors: [messageId], output: after(code, added), ...rest });

testRule(rule, {
  valid: [
    graphql(''),
    graphql('# mutation { save { id } }'),
    graphql('{ save { id } }'),
    graphql('query { mutation { id } }'),
    graphql('subscription { saved { id } }'),
    graphql('type Mutation { save: Payload }'),
    graphql('fragment F on Mutation { save { id } }'),
    graphql('mutation { save { errors } }'),
    graphql('mutation { save { errors { message } } }'),
    graphql('mutation { save { problems: errors } }'),
    graphql('mutation { save }'),
    graphql('mutation { __typename }'),
    graphql('mutation { save @client { id } }'),
    graphql('mutation { ... @client { save { id } } }'),
    graphql('mutation { ...F @client } fragment F on Mutation { save { id } }'),
    graphql('mutation { save { ... { errors } } }'),
    graphql('mutation { save { ... on Ok { id } ... on Failed { errors } } }'),
    graphql('mutation { save { ...A } } fragment A on P { ...B } fragment B on P { errors }'),
    graphql('mutation { save { ...Unknown } }'),
    graphql('mutation { save { ...A } } fragment A on P { id ...A }'),
    graphql('mutation { ...Unknown }'),
    graphql('mutation { save { id } save { errors } }'),
    graphql('mutation { save @include(if: $a) { errors } }'),
    graphql('mutation { save { errors @include(if: true) } }'),
    graphql('mutation { save { errors @skip(if: false) } }'),
    graphql('mutation { save { errors @include(if: $a) errors } }'),
    graphql('mutation { save { ... @defer { errors } } }'),
    graphql('mutation { save { userErrors } }', {
      options: [{ fields: ['errors', 'userErrors'] }],
    }),
    js('const text = `mutation { save { id } }`;'),
    js('html`mutation { save { id } }`; // gql'),
    js('// gql`mutation { save { id } }`'),
    js('gql(`not GraphQL at all`); gql(); gql(text); graphql(schema, `mutation { save { id } }`)'),
    js('gql`mutation { save { id ${more} } }`'),
    js('gql`mutation { save { id ...${name} } }`'),
    js('gql`mutation { save { ...${name} } } fragment ${other} on P { id }`'),
    js('gql`mutation { ${name} { id } }`'),
    js('gql`mutation { save { ...F } } ${unknown}`'),
    js('gql`mutation { save { \\u0065rrors } }`'),
    js('const F = gql`fragment F on P { errors }`; gql`mutation { save { ...F } } ${F}`'),
    js('const a = b, b = a; gql`mutation { save { ...F } } ${a}`'),
    js(
      'const A = gql`fragment F on P { id }`, B = gql`fragment F on P { errors }`; gql`mutation { save { ...F } } ${B}`',
    ),
    js(
      'const A = gql`fragment F on P { id }`, B = gql`fragment F on P { errors }`; gql`mutation { save { ...F } }`',
    ),
    vue('<template><p>gql`mutation { save { id } }`</p></template>'),
    withSchema('mutation { bare { id } }'),
    withSchema('mutation { outcome { errors } }'),
    withSchema('mutation { either { ... on Outcome { errors } } }'),
    withSchema(
      'mutation { either { ... on PlainPayload { errors } ...F } } fragment F on OtherPayload { errors }',
    ),
    withSchema('mutation { either { ... on PlainPayload { errors } ...Unknown } }'),
  ],
  invalid: [
    suggesting(graphql, 'mutation { «save» { id‸ } }'),
    suggesting(graphql, 'mutation { a: «save» { id‸ } b: save { errors } }'),
    suggesting(graphql, 'mutation { «save» { phrase { errors }‸ } }'),
    suggesting(graphql, 'mutation { «save» { errors @client‸ } }'),
    suggesting(graphql, 'mutation { «save» { ...F‸ } } fragment F on P { id }'),
    suggesting(graphql, 'mutation { ... on Mutation { «save» { id‸ } } }'),
    suggesting(
      graphql,
      'mutation A { ...F } mutation B { ...F } fragment F on Mutation { «save» { id‸ } }',
    ),
    suggesting(graphql, 'mutation { «save» { errors @skip(if: $a)‸ } }', ' errors', 'conditional'),
    suggesting(
      graphql,
      'mutation { «save» { ... @include(if: $a) { errors }‸ } }',
      ' errors',
      'conditional',
    ),
    suggesting(graphql, 'mutation {\n\t«save» {\n\t\tid # é 🎉‸\n\t}\n}', '\n\t\terrors'),
    suggesting(
      graphql,
      '# 🎉\r\nmutation {\r\n  «save» {\r\n    id‸\r\n  }\r\n}\r\n',
      '\r\n    errors',
    ),
    graphql('mutation { «save» { errors: warnings } }', {
      errors: [{ messageId: 'missing', suggestions: [] }],
    }),
    suggesting(js, 'gql`mutation { «save» { id‸ } }`'),
    suggesting(js, 'Apollo.gql`mutation { «save» { id‸ } }`'),
    suggesting(js, 'graphql(`mutation { «save» { id‸ } }`)'),
    suggesting(js, 'graphql(/* GraphQL */ `mutation { «save» { id‸ } }`)'),
    suggesting(js, 'const text = /* GraphQL */ `mutation { «save» { id‸ } }`'),
    suggesting(js, 'const text = `#graphql\nmutation { «save» { id‸ } }`'),
    suggesting(js, 'import tag from "graphql-tag"; tag`mutation { «save» { id‸ } }`'),
    suggesting(js, 'import { gql as tag } from "@apollo/client"; tag`mutation { «save» { id‸ } }`'),
    suggesting(
      js,
      String.raw`gql('mutation {\n  «save»(a: "\'") {\n    id‸\n  }\n}')`,
      '\\n    errors',
    ),
    suggesting(js, 'gql`${A} mutation ${name} { «save»(a: ${a}, b: "\\`${b}🎉") { id‸ } } ${B}`'),
    suggesting(
      js,
      'const all = { F: gql`fragment F on P { id }` }; gql`mutation { «save» { ...F‸ } } ${all.F}`',
    ),
    suggesting(
      js,
      'gql`\r\n  mutation {\r\n    «save» {\r\n      id‸\r\n    }\r\n  }\r\n`',
      '\r\n      errors',
    ),
    suggesting(ts, 'const save = gql<Data>`${A} mutation { «save» { id‸ } }` as Typed<Data>;'),
    suggesting(
      vue,
      '<template><p>é</p></template>\n<script>gql`${A} mutation { «save» { id‸ } }`</script>',
    ),
    js('const F = gql`fragment F on Mutation { save { id } }`; gql`mutation { ...«F» } ${F}`', {
      errors: [{ messageId: 'missing', suggestions: [] }],
    }),
    fixing('\uFEFFmutation { «plain» { id‸ } }', ' errors'),
    fixing('mutation { «odd» { id‸ } }', ' errors { reason }'),
    fixing('mutation { «opaque» { id‸ } }', ' errors { __typename }'),
    fixing('mutation { «outcome» { ... on PlainPayload { errors }‸ } }', ' errors', {
      messageId: 'conditional',
    }),
    fixing('mutation { «migrating» { id‸ } }', ' userErrors', {
      options: [{ fields: ['errors', 'userErrors'] }],
    }),
    fixing(
      'mutation {\n    «rich» {\n        id‸\n    }\n}',
      '\n        errors {\n            field\n            message\n        }',
    ),
    fixing(
      'mutation { «either» { ... on PlainPayload { errors }‸ } }',
      ' ... on OtherPayload { errors }',
      {
        messageId: 'missingOnMembers',
      },
    ),
    withSchema('mutation { «clashing» { __typename } }', { errors: ['missingOnMembers'] }),
    withSchema('mutation { «demanding» { id } }', { errors: ['missing'] }),
    withSchema('mutation { «plain» { errors: id } }', { errors: ['missing'] }),
    suggesting(withSchema, 'mutation { «notInSchema» { id‸ } }'),
  ],
});
