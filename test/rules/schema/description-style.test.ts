import rule from '../../../eslint-plugin/rules/schema/description-style.js';
import { inEnum, inTemplate, inType, suggesting } from '../../support/ruby-cases.js';
import { graphql, js, ruby, testRule, vue } from '../../support/rule-tester.js';

const withOptions = (options) => ({ options: [options] });
const always = withOptions({ period: 'always' });
const capital = withOptions({ capital: true });
const noThis = withOptions({ demonstrative: true });
const booleans = withOptions({ boolean: true });
const announcements = withOptions({ deprecation: true });

const sdl = (literal, rest?, type = 'ID') => graphql(`type A { ${literal} a: ${type} }`, rest);
const field = (literal, rest?, type = 'ID') =>
  inType(`field :a, ${type}, description: ${literal}`, rest);

const plain = (code) => code.replace(/[«»]/g, '');
// The marked period is the fault, and the fix removes just that.
const removes = (test) => ({
  ...test,
  errors: ['extraPeriod'],
  output: test.code.replace('«.»', ''),
});
// The marked word lacks a period, and the fix adds just that.
const adds = (test) => ({
  ...test,
  ...always,
  errors: ['missingPeriod'],
  output: plain(test.code.replace('»', '.')),
});
const unfixed = (messageId, rest = {}) => ({ errors: [messageId], output: null, ...rest });

testRule(rule, {
  valid: [
    ...[
      'iOS build',
      'webUrl',
      'full_path',
      '`null` if',
      '*New*',
      'https://a.test',
      'v2 key',
      'a.yml',
      'now()',
      '鍵',
    ].map((text) => sdl(`"${text}"`, capital)),
    sdl('"Thistle, or `this`. This is all"', noThis),
    ...[
      'See https://example.com/keys',
      'See https://example.com/Key_(id)',
      'See www.example.com',
    ].flatMap((text) => [sdl(`"${text}"`, always), field(`'${text}'`, always)]),
    field('"See https://example.com/#{page}/keys"', always),
    sdl('"""\n  Example:\n\n      key(a)\n      key(b)\n  """', always),
    sdl('"""\n  Example:\n\n      cd .\n  """'),
    field('<<~TEXT\n    Example:\n        key(a)\n  TEXT', always),
    sdl('"Date and time of the change"', {}, 'Time'),
    graphql('"A phrase" scalar A', withOptions({ period: 'always', types: false })),
    sdl('"The key."', withOptions({ ignoreTypes: ['A*'] })),
    field("'The key.'", withOptions({ ignoreTypes: ['Phrase'] })),
    sdl('"Thistle, or `this`"', withOptions({ forbiddenWords: ['this'] })),
    ...[
      'Key',
      'Key. Never empty',
      'Keys, texts, etc.',
      'And so on...',
      'Made in the U.S.',
      '.',
      '',
    ].flatMap((text) => [sdl(`"${text}"`), field(`'${text}'`)]),
    ...['Key.', 'Is it?', 'Now!', 'Key (never empty.)', 'So on…', ''].flatMap((text) => [
      sdl(`"${text}"`, always),
      field(`'${text}'`, always),
    ]),
    ...['Theme of the page', 'The-end marker', 'A key', 'Key of the phrase'].map((text) =>
      sdl(`"${text}"`),
    ),
    sdl('"A/B test group"', withOptions({ forbiddenStarts: ['A'] })),
    sdl('"""\nExample:\n```\nkey\n```\n"""', always),
    sdl('"""\n| a | b |\n"""', always),
    sdl('"The key."', withOptions({ period: false, forbiddenStarts: [] })),
    graphql('type A { a: ID @deprecated(reason: "The end.") b(c: String = "The end."): ID }'),
    inTemplate('type A { "Key ${more}" a: ID }', always),
    inTemplate('type A { "Key. ${more}" a: ID }'),
    inTemplate('type A { "When ${what}" a: Time }'),
    field('"Key #{more}"', always),
    field('"Key. #{more}"'),
    field('"#{article} key"'),
    field("'Key.' + more"),
    field("_('The key.')"),
    field("'The key.'.upcase"),
    field('"When #{what}"', {}, 'Types::TimeType'),
    inType("track :a, description: 'The key.'"),
    inType("def help; field(:a, ID, description: 'The key.'); end"),
    ruby("class Task\n  description 'The task.'\nend"),
    sdl('"Timestamp of the change"', {}, 'Time'),
    sdl('"Creation timestamps"', {}, '[DateTime!]'),
    sdl('"Day of the change"', {}, 'Date'),
    sdl('"Time spent"', {}, 'TimeSpent'),
    sdl('"When it changed"', withOptions({ timestamp: false }), 'Time'),
    sdl('"Lock status"', {}, 'Boolean'),
    sdl('"Lock status"', booleans, 'String'),
    ...[
      'Indicates that the phrase is locked',
      'Whether the phrase is locked',
      'Locks the phrase',
      'Also return drafts',
      'Explore public projects',
      'Phrase is locked',
      'Flag to continue on error',
    ].map((text) => sdl(`"${text}"`, booleans, 'Boolean')),
    sdl('"Deprecated: use `b`"'),
    ...['Indicates that the package is deprecated', 'Deprecated packages of the project'].map(
      (text) => sdl(`"${text}"`, announcements),
    ),
  ],
  invalid: [
    ...[
      sdl('"See «[keys](https://example.com/keys)»"'),
      sdl('"See https://example.com for «keys»"'),
      sdl('"""\n      Key.\n\n      Never «empty»\n      """'),
      field('<<~TEXT\n      Key.\n\n      Never «empty»\n  TEXT'),
    ].map(adds),
    sdl(
      '«"Date and time of the change"»',
      unfixed('timestamp', withOptions({ timestampSynonyms: [] })),
      'Time',
    ),
    sdl(
      '"Key, «E.g.» a word"',
      unfixed('forbiddenWord', withOptions({ forbiddenWords: ['e.g.'] })),
    ),
    ...[
      sdl('"Key«.»"'),
      sdl('"""\r\n  Clé 😀«.»\r\n  """'),
      sdl('"Say \\"key\\"«.»\\n"'),
      graphql('"Phrase«.»" scalar A'),
      inTemplate('type A { "Key of ${what}«.»" a: ID }'),
      inTemplate('type A { "Same as \\`b\\`«.»" a: ID }'),
      js(`gql('type A { "User\\'s key«.»" a: ID }');`),
      vue('<script setup>\nconst d = gql`type A { "Key«.»" a: ID }`;\n</script>'),
      field("'User\\'s clé 😀«.»'"),
      field('"Key of #{what}«.»"'),
      field('%q(Key (short)«.»)'),
      field('\'Key, \' \\\n    "never empty«.»"'),
      field("('Key ' + 'of it«.»').freeze"),
      field('<<~TEXT.squish\n    Key,\n    never empty«.»\n  TEXT'),
      sdl('"Key, e.g. `a. b` or 1.5«.»"'),
      field('<<-TEXT\r\n    Key of #{what}«.»\r\n\r\n  TEXT'),
      inType("description 'Phrase«.»'"),
      inType("markdown_field :text_html, description: 'Text«.»'"),
      inType("field :a, 'Phrases«.»', resolver: PhrasesResolver"),
      inEnum("value 'DONE', 'Ready«.»'"),
    ].map(removes),
    ...[
      sdl('"Key. Never empty«.»"'),
      sdl('"Is it set? (See the guide.) Never empty«.»"'),
      sdl('"""\n  Key\n\n  Never empty«.»\n  """'),
      field('<<~TEXT.squish\n    Key.\n    Never empty«.»\n  TEXT'),
    ].map((test) => suggesting(test, 'extraPeriod', 'removePeriod', 'empty.', 'empty')),
    suggesting(sdl('"«The» émigré"'), 'forbiddenStart', 'removeStart', 'The é', 'É'),
    suggesting(sdl('"«The» key"', capital), 'forbiddenStart', 'removeStart', 'The k', 'K'),
    suggesting(sdl('"«l»ength of it"', capital), 'capital', 'replaceWith', '"l', '"L'),
    suggesting(field("'«é»migré, if any'", capital), 'capital', 'replaceWith', 'ém', 'Ém'),
    suggesting(
      sdl('"Key of «this» phrase"', noThis),
      'demonstrative',
      'replaceWith',
      'this',
      'the',
    ),
    ...[
      'Whether «this» is a draft',
      'Set «this» to null',
      'Null, if «this» fails',
      'Like «this»',
    ].map((text) =>
      sdl(`"${text}"`, { ...noThis, errors: [{ messageId: 'demonstrative', suggestions: [] }] }),
    ),
    ...[
      sdl('"Short «key»"'),
      sdl('"""\n  Short «key»\n  """'),
      sdl('"Short «cl\\u00e9»"'),
      inTemplate('type A { "Same as «\\`b\\`»" a: ID }'),
      field("'Short «😀»'"),
      field('"#{what} «key»\\n"'),
      field('"Say «\\"key\\"»"'),
      field("<<~'TEXT'\n    Short «key»\n  TEXT"),
    ].map(adds),
    sdl('"Key «.»"', { errors: ['extraPeriod'], output: 'type A { "Key" a: ID }' }),
    sdl('"""Say "key"«.»"""', unfixed('extraPeriod')),
    sdl('"Key«\\u002e»"', unfixed('extraPeriod')),
    field('<<~TEXT\n    Same as\n    TEXT«.»\n  TEXT', unfixed('extraPeriod')),
    field('%q.«Key».', unfixed('missingPeriod', always)),
    sdl('"One «of:»"', unfixed('missingPeriod', always)),
    suggesting(sdl('"«The» key"'), 'forbiddenStart', 'removeStart', 'The key', 'Key'),
    suggesting(field("'«the» webUrl'"), 'forbiddenStart', 'removeStart', 'the ', ''),
    suggesting(field('"«The» #{what}x"'), 'forbiddenStart', 'removeStart', 'The ', ''),
    suggesting(
      sdl('"«A» key"', withOptions({ forbiddenStarts: ['A'] })),
      'forbiddenStart',
      'removeStart',
      'A key',
      'Key',
    ),
    sdl('«"When it changed"»', unfixed('timestamp'), 'DateTime!'),
    sdl(
      '«"When it changed"»',
      unfixed('timestamp', withOptions({ timeTypes: ['Instant'] })),
      'Instant',
    ),
    ...[
      'Types::TimeType',
      '[GraphQL::Types::ISO8601DateTime]',
      "'Types::TimeType'",
      '-> { TimeType }',
    ].map((type) => field("«'When it changed'»", unfixed('timestamp'), type)),
    ...['Lock status', 'State of the phrase', 'Locked'].map((text) =>
      sdl(`«"${text}"»`, unfixed('boolean', booleans), 'Boolean!'),
    ),
    ...['GraphQL::BOOLEAN_TYPE', 'GraphQL::Types::Boolean', '!types.Boolean'].map((type) =>
      field("«'Draft flag'»", unfixed('boolean', booleans), type),
    ),
    ...[
      '«Deprecated»: use `b`',
      'Key («deprecated»)',
      'Key. This field is «deprecated»',
      'Key. «Deprecated» in 2.0',
    ].map((text) => sdl(`"${text}"`, unfixed('deprecation', announcements))),
  ],
});
