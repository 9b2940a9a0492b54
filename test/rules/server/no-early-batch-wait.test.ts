import rule from '../../../eslint-plugin/rules/server/no-early-batch-wait.js';
import { inMethod, inMutation, inResolver, raises } from '../../support/ruby-cases.js';
import { testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [
    inMethod('dataloader.with(Users).load(object.id)'),
    inMethod('ids.map { |id| dataloader.with(Users).request(id) }.map(&:load)'),
    inMethod('ids.map { |id| dataloader.with(Users).load(object.id) }'),
    inMethod('object.user.then { |user| dataloader.with(Users).load(user) }'),
    inMethod('dataloader\n ids.map { |id| YAML.load(id) }'),
    inMethod('object.sync'),
    inMutation('def resolve(id:) = ApiSchema.object_from_id(id).sync'),
  ],
  invalid: [
    inMethod('ids.map { |id| dataloader.with(Users).«load»(id) }', raises('load')),
    inMethod(
      'source = context.dataloader.with(Users)\n ids.each { source.«load»(it) }',
      raises('load'),
    ),
    inMethod('BatchLoader::GraphQL.for(object.id).batch { }.«sync»', raises('sync')),
    inResolver(
      'def resolve\n user = RecordLoader.for(User).load(1)\n user&.«sync»\n end',
      raises('sync'),
    ),
  ],
});
