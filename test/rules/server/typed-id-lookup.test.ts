import rule from '../../../eslint-plugin/rules/server/typed-id-lookup.js';
import { inMutation, inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const resolve = (body, rest?) =>
  inMutation(`argument :id, ID\n def resolve(id:)\n ${body}\n end`, rest);

testRule(rule, {
  valid: [
    resolve(
      'check(GlobalID::Locator.locate(id))\n end\n def check(record)\n raise unless record.is_a?(Phrase)',
    ),
    resolve(
      'find(id).then { _1 if _1.is_a?(Phrase) }\n end\n def find(gid)\n GlobalID::Locator.locate(gid)',
    ),
    inMutation(
      'argument :ids, [PhraseId]\n def resolve(ids:) = ids.uniq.map { |gid| GlobalID::Locator.locate(gid) }',
    ),
    resolve('GlobalID::Locator.locate(id, only: Phrase)'),
    resolve('GlobalID::Locator.locate(id, **options)'),
    resolve('ApiSchema.object_from_id(id, expected_type: Phrase)'),
    resolve('GlobalId.find(id, Phrase)'),
    resolve('record = GlobalID::Locator.locate(id)\n record if record.is_a?(Phrase)'),
    inMutation(
      'argument :id, GlobalIDType[Phrase]\n def resolve(id:) = GlobalID::Locator.locate(id)',
    ),
    inMutation(
      'argument :id, GlobalIDType[Phrase]\n def find(gid) = GlobalID::Locator.locate(gid)',
    ),
    inType('def node(id:) = context.schema.object_from_id(id, context)'),
    ruby(
      'class ApiSchema < GraphQL::Schema\n def self.object_from_id(id, _) = GlobalID.find(id)\nend',
    ),
    ruby('class Job\n def perform(id) = GlobalID::Locator.locate(id)\nend'),
    inMutation('argument :id, ID, loads: PhraseType'),
  ],
  invalid: [
    inMutation(
      'argument :key, RecordId[Key]\n argument :ids, [ID]\n def resolve(ids:, key:) = ids.map { GlobalID::Locator.«locate»(_1) }',
      raises('locator'),
    ),
    resolve('::GlobalID::Locator.«locate»(id)', raises('locator')),
    resolve('GlobalID::Locator.«locate_many»([id], ignore_missing: true)', raises('locator')),
    resolve('GlobalID.«find»(id)', raises('locator')),
    resolve('context.schema.«object_from_id»(id, context)', raises('schema')),
    inMutation(
      'argument :id, ID\n argument :other, GlobalIDType[A]\n def resolve(**args) = GlobalID.«find»(args[:id])',
      raises('locator'),
    ),
    inMutation('argument :id, ID, «loads:» PhraseType', {
      options: [{ forbidLoads: true }],
      errors: ['loads'],
    }),
  ],
});
