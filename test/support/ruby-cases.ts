import { js, ruby } from './rule-tester.js';

const classOf = (head) => (body, rest?) => ruby(`class ${head}\n  ${body}\nend\n`, rest);

/** Cases that are the body of a graphql-ruby class. */
export const inType = classOf('PhraseType < BaseObject');
export const inInput = classOf('PhraseInputType < BaseInputObject');
export const inEnum = classOf('StatusEnum < BaseEnum');
export const inMutation = classOf('Create < BaseMutation');
export const inResolver = classOf('PhrasesResolver < BaseResolver');
export const inRoot = classOf('MutationType < BaseObject');

/** A case that is the body of the method that resolves a field. */
export const inMethod = (body, rest?, type = 'String') =>
  inType(`field :key, ${type}\n  def key(**args)\n    ${body}\n  end`, rest);

/** The rest of a case that expects these errors. */
export const raises = (...errors) => ({ errors });

/** A case that is SDL in a script. */
export const inTemplate = (sdl, rest?) => js(`const typeDefs = gql\`${sdl}\`;`, rest);

/** An error with one suggestion, which turns `before` into `after` in the case's code. */
export function suggesting(test, messageId, suggestionId, before, after) {
  const output = test.code.replace(/[«»]/g, '').replace(before, () => after);
  return { ...test, errors: [{ messageId, suggestions: [{ messageId: suggestionId, output }] }] };
}
