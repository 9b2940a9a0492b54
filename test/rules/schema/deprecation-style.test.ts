import rule from '../../../eslint-plugin/rules/schema/deprecation-style.js';
import { inEnum, inRoot, inTemplate, inType, suggesting } from '../../support/ruby-cases.js';
import { graphql, testRule } from '../../support/rule-tester.js';

const sdl = (reason, rest?) => graphql(`type A { a: ID @deprecated(reason: "${reason}") }`, rest);
const field = (options, rest?) => inType(`field :a, ID, ${options}`, rest);
const gitlab = { options: [{ gitlabFormat: true }] };
const hash = (reason, milestone = "'17.2'") =>
  field(`deprecated: { reason: ${reason}, milestone: ${milestone} }`, gitlab);
const rewrites = (test, before, after) => suggesting(test, 'replacement', 'rewrite', before, after);

testRule(rule, {
  valid: [
    field("deprecated: { reason: 'Gone.', milestone: 17.2, since: 1 }"),
    ...["'Gone. For good'", ':renamed', ':alpha', 'REASON', '"Gone. #{why}"', "'Gone. '"].map(
      (reason) => hash(reason),
    ),
    hash("'Gone'", 'RELEASE'),
    field("deprecated: { reason: <<~TEXT, milestone: '17.2' }\n    Gone.\n  TEXT", gitlab),
    field("experiment: { milestone: '17.10' }, deprecated: OLD", gitlab),
    field("deprecation_reason: 'Gone.'", gitlab),
    sdl('Use the `webUrl` field instead'),
    ...[
      'Use `webUrl`',
      'Use `Project.webUrl` instead.',
      'Renamed to webUrl. Use `webUrl`.',
      'No longer used',
      'Use the REST API instead',
      'Use of this field is discouraged',
      'Use with care',
      'Use sparingly.',
      'Use https://example.com/v2',
      'Do not use it',
      'Too few clients use labels.',
      'Replaced by a new search',
    ].map((reason) => sdl(reason)),
    graphql('type A { a: ID @beta }'),
    inTemplate('type A { a: ID @deprecated(reason: ${reason}) }'),
    inTemplate('type A { a: ID @deprecated(reason: "Use ${name}") }'),
    field("deprecated: { reason: 'Use `b`', milestone: '1.0' }"),
    field("deprecated: { reason: :renamed, replacement: 'A.b', milestone: '1.0' }"),
    field('deprecated: { reason: REASON, milestone: VERSION }'),
    field('deprecated: { **GOING }'),
    field('deprecated: GOING'),
    field('deprecated: false'),
    field("deprecation_reason: 'No longer used'"),
    field('deprecation_reason: "Use web_#{name}"'),
    field('deprecation_reason: nil'),
  ],
  invalid: [
    suggesting(hash("'Gone«.»'"), 'reasonPeriod', 'removePeriod', 'Gone.', 'Gone'),
    suggesting(
      field(
        "deprecated: { reason: <<~TEXT.squish, milestone: '17.2' }\n    Gone«.»\n  TEXT",
        gitlab,
      ),
      'reasonPeriod',
      'removePeriod',
      'Gone.',
      'Gone',
    ),
    suggesting(hash("'Gone'", '«17.10»'), 'badMilestone', 'quoteMilestone', '17.10', "'17.10'"),
    suggesting(hash("'Gone'", "«'v17.2'»"), 'badMilestone', 'quoteMilestone', 'v17', '17'),
    { ...hash("'Gone'", "«'17.2.1'»"), errors: ['badMilestone'] },
    { ...field('experiment: { milestone: «17» }', gitlab), errors: ['badMilestone'] },
    { ...hash('«:removed»'), errors: ['unknownReason'] },
    { ...hash(":renamed, «use:» 'b'"), errors: ['unknownKey'] },
    { ...field("deprecated: «'Gone'»", gitlab), errors: ['notHash'] },
    graphql('enum A { B «@deprecated» }', { errors: ['reason'] }),
    graphql('type A { a(b: ID «@deprecated»(reason: null)): ID }', { errors: ['reason'] }),
    graphql('input A { a: ID «@deprecated»(reason: " ") }', { errors: ['reason'] }),
    field("«deprecated»: { milestone: '1.0' }", { errors: ['reason'] }),
    field('«deprecated»: true', { errors: ['reason'] }),
    field("«deprecation_reason»: ''", { errors: ['reason'] }),
    inEnum("value 'A', «deprecated»: { reason: :renamed }", { errors: ['milestone'] }),
    inRoot('mount_mutation Create, «deprecated»: { reason: :renamed }', { errors: ['milestone'] }),
    rewrites(sdl('«Use paused»'), 'paused', '`paused`'),
    rewrites(sdl('Going. «Use range.start» instead.'), 'range.start', '`range.start`'),
    rewrites(sdl('«Replaced by `webUrl`».'), 'Replaced by', 'Use'),
    rewrites(sdl('«Please use the url field»'), 'Please use the url field', 'Use `url`'),
    rewrites(inTemplate('type A { a: ID @deprecated(reason: "«Use b»") }'), 'Use b', 'Use \\`b\\`'),
    rewrites(
      field("deprecated: { reason: '«Use webUrl»', milestone: '1.0' }"),
      'webUrl',
      '`webUrl`',
    ),
    rewrites(inType("field(:a, ID) { |f| f.deprecation_reason = '«Use b»' }"), 'Use b', 'Use `b`'),
    sdl('Dropped «in favor of webUrl»', {
      errors: [{ messageId: 'replacement', suggestions: [] }],
    }),
  ],
});
