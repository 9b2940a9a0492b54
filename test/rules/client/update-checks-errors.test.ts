import rule from '../../../eslint-plugin/rules/client/update-checks-errors.js';
import { js, testRule } from '../../support/rule-tester.js';

const update = (body, selection = 'errors phrase { id }') =>
  `client.mutate({ mutation: gql\`mutation { save { ${selection} } }\`, update(cache, { data }) { ${body} } });`;
const errors = ['unchecked'];

testRule(rule, {
  valid: [
    update('if (data.save.errors.length > 0) return; cache.evict({ id });'),
    update('const { phrase } = data.save; if (!phrase) return; cache.evict({ id });'),
    update('if (hasErrors(data.save)) return; cache.evict({ id });'),
    update('cache.evict({ id: data.save.phrase.id });'),
    update('removeFrom(cache, id);'),
    update('cache.readQuery({ query }); other.evict({ id });'),
    update('cache.evict({ id });', 'id text'),
  ].map((code) => js(code)),
  invalid: [
    js(update('cache.«evict»({ id }); cache.modify({ fields });'), { errors }),
    js(update('cache.«writeQuery»({ query, data: { list: [data.save.phrase] } });'), { errors }),
    js(update('if (data.save) cache.«evict»({ id });', 'userErrors { message }'), { errors }),
    js(`const remove = (store) => store.«evict»({ id }); ${update('remove(cache);')}`, { errors }),
    js(update('cache.«evict»({ id: data.save.phrase.id });'), {
      options: [{ checkRecordReads: true }],
      errors,
    }),
  ],
});
