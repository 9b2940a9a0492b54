import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createProject } from '../support/project.js';

const ruby = (args, input?) => execFileSync('ruby', ['-W0', ...args], { input, encoding: 'utf8' });

export const VERSION = ruby(['-rgraphql', '-e', 'print GraphQL::VERSION']);
export const FILE = 'app/graphql/api.rb';

/** The gem's answer to each `{ query, context }`, or `{ raised }`. A request without a query gets the SDL. */
export const answersOf = (source, requests) =>
  JSON.parse(ruby([join(import.meta.dirname, 'run.rb')], JSON.stringify({ source, requests })));

/** A project that has locked the installed gem. */
export const projectOf = (source, preset = 'all') =>
  createProject({ 'Gemfile.lock': `    graphql (${VERSION})\n`, [FILE]: source }, {}, preset);

export const findingsOf = (rule, source, preset?) =>
  projectOf(source, preset)
    .lint(FILE)
    .filter(({ ruleId, fatal }) => fatal || ruleId === `guiderail/${rule}`);

const classOf = (head, body) => `class ${head}\n${body.replace(/^/gm, '  ')}\nend\n`;

/** A server whose query root has this body. */
export const server = (body, before = '', schema = '') =>
  `${before}\n${classOf('QueryType < GraphQL::Schema::Object', body)}${classOf('Api < GraphQL::Schema', `query QueryType\n${schema}`)}`;

export const objectType = (name, body) => classOf(`${name} < GraphQL::Schema::Object`, body);

/** A server whose field `it` has a resolver with this body. */
export const withResolver = (body, mount = '', before = '') =>
  server(
    `field :it, resolver: It${mount}`,
    before + classOf('It < GraphQL::Schema::Resolver', body),
  );

/** A server whose mutation `it` has this body. */
export const withMutation = (
  body,
  superclass = 'GraphQL::Schema::Mutation',
  before = '',
  mount = '',
) =>
  server(
    'field :ok, String',
    before +
      classOf(`It < ${superclass}`, body) +
      objectType('MutationType', `field :it, mutation: It${mount}`),
    'mutation MutationType',
  );
