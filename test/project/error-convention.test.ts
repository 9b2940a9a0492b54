import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const RULE = 'guiderail/mutation-requires-errors';
const messagesOf = (files, text, preset = 'essential', settings = {}) =>
  createProject(files, settings, preset)
    .lint('m.graphql', text)
    .filter(({ ruleId }) => ruleId === RULE)
    .map(({ message }) => message);
const demanding = (text) => [expect.stringContaining(text)];

describe('with a schema', () => {
  const files = {
    'schema.graphql': `
      type Query { job: Job }
      type Mutation {
        shop: ShopPayload, snake: SnakePayload, moved: MovedPayload, retired: RetiredPayload
        job: Job, status: StatusPayload, counted: CountedPayload, either: Either, plain: PlainPayload
        pages: PageMutations
      }
      type Problem { message: String }
      type ShopPayload { ok: ID, customerUserErrors: [Problem] }
      type SnakePayload { ok: ID, user_errors: [Problem] }
      type MovedPayload { ok: ID, errors: [String] @deprecated, userErrors: [Problem] }
      type RetiredPayload { ok: ID, errors: [String] @deprecated }
      type Job { id: ID, errors: [String] }
      type Outcome { succeeded: Boolean, message: String }
      type StatusPayload { ok: ID, outcome: Outcome }
      type CountedPayload { ok: ID, parseErrors: Int }
      type PlainPayload { ok: ID }
      type LockedError { message: String, fieldErrors: [String] }
      type QuotaError { message: String }
      union Either = Job | LockedError | QuotaError
      type PageMutations { move(id: ID): MovedPayload }`,
  };

  it.each([
    ['shop { ok }', '`customerUserErrors`'],
    ['snake { ok }', '`user_errors`'],
    ['moved { ok }', 'select `userErrors`,'],
    ['status { ok }', '`outcome`'],
    ['pages { move(id: 1) { ok } }', '`move` does not select `userErrors`'],
    ['either { ... on Job { id } }', '`LockedError`'],
  ])('%s lacks %s', (selection, text) => {
    expect(messagesOf(files, `mutation { ${selection} }`)).toEqual(demanding(text));
  });

  it.each([
    'moved { errors }',
    'retired { ok }',
    'job { id }',
    'counted { ok }',
    'plain { ok }',
    'either { ... on LockedError { message } }',
    'pages { move(id: 1) { userErrors { message } } }',
    'unheardOf { ok }',
  ])('%s lacks nothing', (selection) => {
    expect(messagesOf(files, `mutation { ${selection} }`)).toEqual([]);
  });

  it('lets errorFields choose the names, but never a deprecated field or an entity', () => {
    const lint = (text, errorFields) => messagesOf(files, text, 'essential', { errorFields });
    expect(lint('mutation { plain { __typename } }', ['ok'])).toEqual(demanding('`ok`'));
    expect(lint('mutation { shop { ok } }', [])).toEqual([]);
    expect(lint('mutation { retired { ok } job { id } }', ['errors'])).toEqual([]);
  });
});

describe('without a schema', () => {
  const BARE = 'mutation { save(id: 1) { phrase { id } } }';
  const others = (selection, count = 4) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `ops/${n}.js`,
        `gql\`mutation { op${n}(id: 1) { ${selection} } }\`;`,
      ]),
    );

  it('essential is silent, and recommended names the setting', () => {
    expect(messagesOf({}, BARE)).toEqual([]);
    expect(messagesOf({}, BARE, 'recommended')).toEqual(demanding('guiderail.errorFields'));
  });

  it('follows what the other mutations select, through fragments too', () => {
    const shared = { ...others('...E'), 'e.graphql': 'fragment E on P { userErrors { message } }' };
    for (const files of [others('userErrors { message }'), shared]) {
      const messages = messagesOf(files, BARE);
      expect(messages).toEqual(demanding('`userErrors`'));
      expect(messages[0]).not.toContain('errorFields');
    }
  });

  it.each([
    ['select no errors', others('phrase { id }')],
    ["select a record's own errors", others('id errors')],
    ['use result unions', others('... on LockedError { message }', 1)],
  ])('recommended is silent where the others %s', (_, files) => {
    expect(messagesOf(files, BARE, 'recommended')).toEqual([]);
  });

  it('takes one other mutation, or those of another package, for no convention', () => {
    expect(messagesOf(others('errors', 1), BARE)).toEqual([]);
    const project = createProject({ ...others('errors'), 'b/package.json': '{}' }, {}, 'essential');
    expect(project.lint('b/m.graphql', BARE)).toEqual([]);
  });

  it.each([
    'save(id: 1) { id title }',
    'save(id: 1) { formErrors }',
    'save(id: 1) { ... on Phrase { key } }',
    'phrases { save(id: 1) { errors } }',
  ])('demands nothing of %s', (selection) => {
    expect(messagesOf(others('errors'), `mutation { ${selection} }`)).toEqual([]);
  });

  it('is not misled by a schema of another API', () => {
    const other = 'type Mutation { ping: Pong }\ntype Pong { at: ID }';
    expect(messagesOf({ ...others('errors'), 'schema.graphql': other }, BARE)).toHaveLength(1);
  });

  it('looks inside a namespace', () => {
    expect(messagesOf(others('errors'), 'mutation { phrases { save(id: 1) { ok } } }')).toEqual(
      demanding('`save` does not'),
    );
  });
});

describe("a server's payloads", () => {
  const schemaWith = (field) =>
    `type Mutation {\n${[1, 2, 3, 4].map((n) => `a${n}: A${n}Payload`).join('\n')}\nb: BPayload }\n` +
    `${[1, 2, 3, 4].map((n) => `type A${n}Payload { ${field} }`).join('\n')}\ntype BPayload { ok: ID }`;
  const lint = (field) =>
    createProject({ 'schema.graphql': schemaWith(field) })
      .lint('schema.graphql')
      .filter(({ ruleId }) => ruleId === 'guiderail/mutation-payload-errors')
      .map(({ message }) => message);

  it('are held to the field that the others have', () => {
    expect(lint('userErrors: [String]')).toEqual(demanding('`userErrors`'));
  });

  it('need none in an API of top-level errors', () => expect(lint('ok: ID')).toEqual([]));
});
