import { Linter } from 'eslint';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import guiderail from '../../eslint-plugin/index.js';
import { PARSERS } from '../flow/support.js';
import { createProject } from '../support/project.js';

const SAVE = 'gql`mutation Save { save { errors } }`';
const GENERATED = `import * as Apollo from '@apollo/client';
const defaults = {} as const;
export const SaveDocument = ${SAVE};
export type Save = { id: string };
export function useSaveMutation(base?: Apollo.MutationHookOptions<Save>) {
        const options = {...defaults, ...base}
        return Apollo.useMutation<Save>(SaveDocument, options);
      }
export function useListQuery(base?: Apollo.QueryHookOptions<Save>) {
        return Apollo.useQuery<Save>(ListDocument, { ...defaults, ...base });
      }`;
const SERVICES = `import * as Apollo from 'apollo-angular';
export const SaveDocument = ${SAVE};
  @Injectable({ providedIn: 'root' })
  export class SaveGQL extends Apollo.Mutation<Save> {
    override document = SaveDocument;
  }
  @Injectable({ providedIn: 'root' })
  export class ListGQL extends Apollo.Query<List> {}`;
const WRAPPERS = `import { useMutation } from '@vue/apollo-composable';
import { makeVar } from '@apollo/client';
const SAVE = ${SAVE};
export const useSave = () => useMutation(SAVE);
export const useAny = (document, options = {}) => useMutation(document, () => ({ ...options }));
export const useChecked = () => useMutation(SAVE, { update: check });
export function useListened() {
  const save = useMutation(SAVE);
  save.onDone(check);
  return save;
}
export const saveMutation = (variables) => client.mutate({ mutation: SAVE, variables });
export const useLoop = () => useLoop();
export const listVar = makeVar([]);
export const otherVar = () => [];`;
const FILES = {
  'generated.ts': GENERATED,
  'services.ts': SERVICES,
  'api/wrappers.js': WRAPPERS,
  'api/index.js': "export * from './index.js'; export * from './wrappers.js';",
  'hooks.js': "export { useMutation as useAppMutation } from '@apollo/client';",
  'broken.ts': 'export function useSaveMutation( {',
};

function raisedBy(code, files = {}) {
  const { cwd } = createProject({ ...FILES, ...files });
  const config = [...PARSERS, ...guiderail.configs.recommended];
  const messages = new Linter({ cwd }).verify(code, config, join(cwd, 'file.ts'));
  return messages.map(({ ruleId, message }) => ruleId?.replace('guiderail/', '') ?? message);
}
const using = (name, source, body) => `import { ${name} } from '${source}'; ${body}`;

describe('a mutation in another module', () => {
  it.each([
    using(
      'useSaveMutation',
      './generated',
      'const [save] = useSaveMutation({ variables }); save();',
    ),
    using('useSave', './api', 'const { mutate } = useSave(); mutate();'),
    using('useAny', './api', `const save = useAny(${SAVE}); save.mutate();`),
    using('saveMutation', './api', 'await saveMutation({ id });'),
    using('useAppMutation', './hooks', `const [save] = useAppMutation(${SAVE}); save();`),
    using(
      'SaveGQL',
      './services',
      'class A { constructor(private b: SaveGQL) {} c() { this.b.mutate().subscribe(); } }',
    ),
    using(
      'SaveGQL',
      './services',
      'class A { b = inject(SaveGQL); c() { this.b.mutate().subscribe(); } }',
    ),
  ])('is followed in %s', (code) => {
    expect(raisedBy(code)).toEqual(['handle-mutation-errors']);
  });

  it.each([
    using(
      'useSaveMutation',
      './generated',
      'const [save] = useSaveMutation({ onCompleted: (d) => d.save.errors }); save();',
    ),
    using('useSaveMutation', './broken', 'const [save] = useSaveMutation(); save();'),
    using('useSaveMutation', './missing', 'const [save] = useSaveMutation(); save();'),
    ...['useChecked', 'useListened', 'useLoop', 'useUnknown'].map((name) =>
      using(name, './api', `const { mutate } = ${name}(); mutate();`),
    ),
  ])('may be handled in %s', (code) => {
    expect(raisedBy(code)).toEqual([]);
  });
});

describe('cached data from another module', () => {
  const SORT = using('useListQuery', './generated', 'useListQuery().data.list.sort();');

  it.each([
    SORT,
    using(
      'ListGQL',
      './services',
      'inject(ListGQL).watch().valueChanges.subscribe(({ data }) => { data.a = 1; });',
    ),
    using('listVar', './api', 'listVar().push(1);'),
  ])('is followed in %s', (code) => {
    expect(raisedBy(code)).toEqual(['no-cache-mutation']);
  });

  it('is told from what a like-named function returns', () => {
    expect(raisedBy(using('otherVar', './api', 'otherVar().push(1);'))).toEqual([]);
  });

  it.each([
    ['apollo-client', SORT],
    ['@urql/exchange-graphcache', 'cache.readQuery({ query }).list.pop();'],
  ])('may be changed in a project that has %s', (name, code) => {
    const manifest = JSON.stringify({ dependencies: { [name]: '*' } });
    expect(raisedBy(code)).toEqual(['no-cache-mutation']);
    expect(raisedBy(code, { 'package.json': manifest })).toEqual([]);
  });
});
