import rule from '../../../eslint-plugin/rules/client/skip-missing-variables.js';
import { js, testRule } from '../../support/rule-tester.js';

const document = (type) => `const query = gql\`query A($id: ${type}) { a(id: $id) { id } }\`;`;
const react = (body, type = 'ID!') =>
  `import { useQuery } from '@apollo/client'; ${document(type)} function A() { ${body} }`;
const composable = (body) =>
  `import { useQuery } from '@vue/apollo-composable'; ${document('ID!')} ${body}`;
const smart = (first, options) =>
  `${document('ID!')} export default { data: () => ({ id: ${first} }), apollo: { a: { query, ${options} } } };`;
const empty = (code, option) =>
  js(code, { errors: [{ messageId: 'empty', data: { name: 'id', option } }] });
const QUERY = 'useQuery(query, { variables: { id } });';

testRule(rule, {
  valid: [
    js(react(`const [id] = useState(null); ${QUERY}`, 'ID')),
    js(react(`const [id] = useState(null); ${QUERY}`, 'ID! = 1')),
    js(react(`const [id] = useState(firstId); ${QUERY}`)),
    js(react('const [id] = useState(); useQuery(query, { variables: { id }, skip: !id });')),
    js(react('const [id] = useState(); useQuery(query, { variables: { id }, ...more });')),
    js(react('const [id] = useState(); useLazyQuery(query, { variables: { id } });')),
    js(composable('const id = ref(null); useQuery(query, { id }, { enabled });')),
    js(composable('const id = ref(null); id.value = route.id; useQuery(query, { id });')),
    js(smart('1', 'variables() { return { id: this.id }; }')),
    js(smart('null', 'variables() { return { id: this.id }; }, skip() { return !this.id; }')),
    js(smart('null', 'variables() { return { id: this.id ?? 1 }; }')),
  ],
  invalid: [
    empty(react('const [id] = useState(); useQuery(query, { variables: { «id» } });'), 'skip'),
    empty(
      composable('const chosen = ref(null); useQuery(query, () => ({ «id: chosen.value» }));'),
      'enabled',
    ),
    empty(smart('null', 'variables() { return { «id: this.id» }; }'), 'skip'),
  ],
});
