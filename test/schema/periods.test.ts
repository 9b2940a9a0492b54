import { describe, expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const sdl = (name, texts) =>
  `type ${name} {\n${texts.map((text, index) => `"${text}" a${index}: ID`).join('\n')}\n}`;
const ruby = (name, texts) =>
  `class ${name}Type < GraphQL::Schema::Object\n${texts.map((text, index) => `field :a${index}, ID, '${text}', null: true`).join('\n')}\nend`;
const FORMS = [
  ['SDL', (name) => `api/${name}/${name}.graphql`, sdl],
  ['templates', (name) => `api/${name}.js`, (...args) => `export default gql\`${sdl(...args)}\`;`],
  ['Ruby', (name) => `app/graphql/${name.toLowerCase()}_type.rb`, ruby],
];
const times = (count, text) => Array(count).fill(text);

const periodsIn = (project, name, text) =>
  project
    .lint(name, text)
    .filter(({ ruleId }) => ruleId === 'guiderail/description-style')
    .map(({ messageId, fix }) => (fix ? messageId : `${messageId}, unfixed`));

describe.each(FORMS)('period: "consistent" in %s', (_, pathOf, write) => {
  const create = (types, more = {}) => {
    const files = Object.entries(types).map(([name, texts]) => [pathOf(name), write(name, texts)]);
    return createProject({ ...Object.fromEntries(files), ...more }, {}, 'handbook');
  };

  it.each([
    ['Key.', 'Key', 'usualPeriod'],
    ['Key', 'Key.', 'unusualPeriod'],
  ])('follows the other files, which have "%s"', (usual, exception, messageId) => {
    const project = create({ A: [exception, exception], B: times(4, usual) });
    expect(periodsIn(project, pathOf('A'))).toEqual([messageId, messageId]);
    expect(periodsIn(project, pathOf('B'))).toEqual([]);
    expect(project.fix(pathOf('A'))).toContain(write('A', [usual, usual]).split('\n')[1]);
  });

  it('reports nothing in a close split', () => {
    const project = create({ A: times(4, 'Key'), B: times(5, 'Key.') });
    expect([...periodsIn(project, pathOf('A')), ...periodsIn(project, pathOf('B'))]).toEqual([]);
  });

  it('lets several sentences have a style of their own', () => {
    const long = 'Key. Never empty.';
    const beside = (count) => create({ A: [long], B: [...times(9, 'Key'), ...times(count, long)] });
    expect(periodsIn(beside(0), pathOf('A'))).toEqual(['unusualPeriod, unfixed']);
    expect(periodsIn(beside(2), pathOf('A'))).toEqual([]);
  });

  it('counts the text in the editor, and sees a saved file', () => {
    const project = create({ A: times(9, 'Key.'), B: times(3, 'Key') });
    expect(periodsIn(project, pathOf('A'))).toEqual([]);
    expect(periodsIn(project, pathOf('A'), write('A', ['Key.']))).toEqual(['unusualPeriod']);
    project.write(pathOf('B'), write('B', times(20, 'Key')));
    expect(periodsIn(project, pathOf('A'))).toHaveLength(9);
  });

  it('does not count tests', () => {
    const project = create(
      { A: ['Key.'] },
      { [`spec/${pathOf('B')}`]: write('B', times(9, 'Key')) },
    );
    expect(periodsIn(project, pathOf('A'))).toEqual([]);
  });
});

it('lets types have a style of their own, once there are enough of them', () => {
  const schema = (count) =>
    Array.from(
      { length: count },
      (_, index) => `"Type" ${sdl(`T${index}`, times(3, 'Key.'))}`,
    ).join('\n');
  const raised = (count) =>
    periodsIn(createProject({ 'a.graphql': schema(count) }, {}, 'handbook'), 'a.graphql');
  expect(raised(2)).toEqual(['usualPeriod', 'usualPeriod']);
  expect(raised(10)).toEqual([]);
});
