export const REGISTER =
  "import { registerExtension } from '~/vue_merge_request_widget/components/extensions';";

const MEMBERS = {
  top: {
    name: "'WidgetPhrases'",
    props: '[]',
    i18n: "{ label: 'Phrases', loading: 'Loading', error: 'Failed' }",
  },
  computed: { summary: "() => 'Phrases'", statusIcon: "() => 'success'" },
  methods: { fetchCollapsedData: '() => load()', fetchFullData: '() => load()' },
};

// The members of a section as given, after each default that they do not mention or omit.
function section(name, given, omit) {
  const mentions = (key) => new RegExp(`(?<![.\\w])${key}»?[(:]`).test(given);
  const kept = Object.entries(MEMBERS[name]).filter(
    ([key]) => !omit.includes(key) && !mentions(key),
  );
  return [...kept.map(([key, value]) => `${key}: ${value}`), given].filter(Boolean).join(', ');
}

/** A complete extension object, with the given members in place of its own. */
export function object({ top = '', computed = '', methods = '', omit = [] } = {}) {
  const sections = `computed: { ${section('computed', computed, omit)} }, methods: { ${section('methods', methods, omit)} }`;
  return `{ ${[section('top', top, omit), sections].filter(Boolean).join(', ')} }`;
}

/** A file that exports such an extension. */
export const extension = ({ before = '', ...members } = {}) =>
  `${before}\nexport default ${object(members)};`;

/** A Vue file that renders `<mr-widget>`. */
export const component = (attributes, options = '', before = '') =>
  `<script>${before}\nexport default { ${options} };</script>\n<template><mr-widget ${attributes} /></template>`;

export const setup = (attributes, script) =>
  `<script setup>${script}</script>\n<template><MrWidget ${attributes} /></template>`;
