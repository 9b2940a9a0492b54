import { expect, it } from 'vitest';
import { createProject } from '../support/project.js';

const LOOKALIKES = `
  import { EXTENSION_ICONS } from './file-types.js';
  export default {
    data: () => ({ icon: EXTENSION_ICONS.pdf }),
    methods: { fetchFullData() { this.rows = []; } },
  };`;

const raised = (preset, name, code) =>
  new Set(createProject({ [name]: code }, {}, preset).rulesRaisedBy(name));

it("essential leaves alone what only looks like GitLab's", () => {
  expect(raised('essential', 'files.js', LOOKALIKES)).toEqual(new Set());
});

it.each([
  ['recommended', 'files.js', ''],
  ['essential', 'vue_merge_request_widget/files.js', ''],
  ['essential', 'files.js', "import axios from '~/lib/utils/axios_utils';"],
  ['essential', 'files.js', 'import { GlIcon } from "@gitlab/ui";'],
])('%s reads %s after %j', (preset, name, imports) => {
  const rules = raised(preset, name, imports + LOOKALIKES);
  expect([...rules]).toEqual(expect.arrayContaining(['extension-icons', 'extension-known-keys']));
});

it('essential knows an extension with no sign of GitLab by the rest of its shape', () => {
  const code = `export default {
    name: 'WidgetPhrases',
    props: [],
    i18n: { label: 'Phrases', loading: 'Loading' },
    computed: { summary: () => 'Phrases', statusIcon: () => 'success' },
  };`;
  expect(raised('essential', 'phrases.js', code)).toEqual(new Set(['extension-required-keys']));
});
