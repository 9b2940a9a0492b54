import rule from '../../../eslint-plugin/rules/server/batch-results.js';
import { inType, raises } from '../../support/ruby-cases.js';
import { ruby, testRule } from '../../support/rule-tester.js';

const fetch = (body, rest?) =>
  ruby(`class Users < GraphQL::Dataloader::Source\n def fetch(ids)\n ${body}\n end\nend`, rest);

testRule(rule, {
  valid: [
    fetch('users = User.where(id: ids).index_by(&:id)\n ids.map { |id| users[id] }'),
    fetch('User.where(id: ids).index_by(&:id).values_at(*ids)'),
    fetch('ids.map { |id| rows.select { |row| row.id == id } }'),
    fetch('User.find(ids)'),
    ruby('class Feed < DataSource\n def fetch(ids) = User.where(id: ids)\nend'),
    inType('field :a, ID\n def self.a(objects, _) = objects.compact # no resolve_batch'),
  ],
  invalid: [
    fetch('User.«where»(id: ids)', raises('misaligned')),
    fetch('users = User.«where»(id: ids).includes(:team).to_a\n users', raises('misaligned')),
    fetch('ids.map { |id| users[id] }.«compact»', raises('misaligned')),
    inType(
      'field :a, ID, resolve_batch: true\n def self.a(objects, _) = objects.«filter_map»(&:a)',
      raises('misaligned'),
    ),
    inType(
      'field :a, ID, resolve_batch: :all\n class << self\n def all(objects, _) = A.«where»(b: objects)\n end',
      raises('misaligned'),
    ),
  ],
});
