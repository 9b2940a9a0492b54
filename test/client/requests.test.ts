// Calls that take any operation: graphql-request's, and a plain `fetch`.
import { describe, expect, it } from 'vitest';
import rule from '../../eslint-plugin/rules/client/handle-mutation-errors.js';
import { createProject } from '../support/project.js';
import { testRule } from '../support/rule-tester.js';
import { DOCUMENT, tsx } from './support.js';

const IMPORT = "import send, { GraphQLClient, request, rawRequest } from 'graphql-request';";
const requesting = (body) =>
  tsx(`${IMPORT} ${DOCUMENT} const api = new GraphQLClient(url);
    export async function save(context) { ${body} }`);
const fetching = (body, query = 'mutation') =>
  tsx(`${DOCUMENT} const init = { method: 'POST', body: JSON.stringify({ query: ${query} }) };
    export async function save() { ${body} }`);
const raising = (cases) => cases.map((each) => ({ ...each, errors: ['unread'] }));

describe('graphql-request', () => {
  testRule(rule, {
    valid: [
      ...[
        'const { save } = await api.request(mutation); show(save.errors);',
        'const { data } = await api.rawRequest(mutation); show(data.save.errors);',
        'await request(url, mutation).then((data) => show(data.save));',
        'return api.request({ document: mutation });',
        'await api.request(gql`{ phrases { id } }`);',
        'await api.request(context.document);',
        'await context.http.request(mutation);',
        'const client = new Retrying(api); await client.request(mutation);',
      ].map(requesting),
      tsx(`${DOCUMENT} export async function save(client) { await client.request(mutation); }`),
      tsx(`import request from 'supertest'; ${DOCUMENT} await request(app, mutation);`),
    ],
    invalid: [
      ...raising(
        [
          'await api.«request»(mutation, variables);',
          'await api.«request»<Saved>({ document: mutation });',
          'const { data } = await api.«rawRequest»({ query: mutation }); show(data.save.id);',
          'await «request»(url, mutation);',
          'await «send»({ url, document: mutation });',
          'await «rawRequest»(url, mutation);',
          'await new GraphQLClient(url).«request»(mutation);',
          'await context.client.«request»(mutation);',
          'await ((typed: GraphQLClient) => { typed.«request»(mutation); })(context);',
        ].map(requesting),
      ),
      {
        ...requesting('const { errors } = await api.«request»(mutation); show(errors);'),
        errors: [{ messageId: 'wrongLevel', data: { field: 'errors', path: 'save.errors' } }],
      },
    ],
  });

  it.each([
    ['export const api = new GraphQLClient(url);', 'api.request(SAVE)', 1],
    ['export const api = () => new GraphQLClient(url);', 'api().request(SAVE)', 1],
    [
      'const client = new GraphQLClient(url);\nexport const gqlRequest = (document) => client.request(document);',
      'gqlRequest(SAVE)',
      1,
    ],
    ['class Checked {}\nexport const api = new Checked();', 'api.request(SAVE)', 0],
  ])('follows %s into another module', (declaration, call, count) => {
    const project = createProject({
      'api.js': `${IMPORT}\n${declaration}`,
      'documents.js': 'export const SAVE = gql`mutation { save { errors } }`;',
      'form.js': `import { api, gqlRequest } from './api.js'; import { SAVE } from './documents.js';
        await ${call};`,
    });
    expect(project.rulesRaisedBy('form.js')).toEqual(Array(count).fill('handle-mutation-errors'));
  });
});

describe('fetch', () => {
  testRule(rule, {
    valid: [
      ...[
        'const { data } = await (await fetch(url, init)).json(); show(data.save.errors);',
        'fetch(url, init).then((response) => response.json()).then(({ data }) => show(data.save));',
        'const response = await fetch(url, init); return response.json();',
        'return fetch(url, init);',
        'await fetch(url, init).then(checkResponse);',
        'const response = await fetch(url, init); show(JSON.parse(await response.text()));',
        'const response = await fetch(url, init); show((await response.clone().json()).data.id);',
        'const { body } = await fetch(url, init); for await (const part of body) show(part);',
        'const fetch = useCheckedFetch(); await fetch(url, init);',
        'await cache.fetch(url, init);',
      ].map((body) => fetching(body)),
      fetching('await fetch(url, init);', 'gql`{ phrases { id } }`'),
      fetching('await fetch(url, init);', 'searchText'),
    ],
    invalid: raising([
      fetching('await «fetch»(url, init);'),
      fetching('const { ok } = await window.«fetch»(url, init); show(ok);', 'print(mutation)'),
      fetching(
        'const response = await «fetch»(url, init); show((await response.json()).data.save.id);',
      ),
      fetching('«fetch»(url, init).then((response) => response.json()).then(() => close());'),
    ]),
  });
});
