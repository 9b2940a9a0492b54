import type { Language } from './state.js';

/** What the editor holds for each language until the reader writes something else. */
export const SAMPLES: Record<Language, { readonly file: string; readonly code: string }> = {
  js: {
    file: 'translations.js',
    code: `import axios from '~/lib/utils/axios_utils';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: { label: 'Translations', loading: 'Checking translations' },
  enablePoling: true,
  computed: {
    summary: (data) => \`%{strong_start}\${data.missing} phrases are missing\`,
    statusIcon: () => EXTENSION_ICONS.warn,
  },
  methods: {
    fetchCollapsedData() {
      return axios.get(this.translationsPath);
    },
    async fetchFullData() {
      return this.collapsedData.phrases.map(({ id, key }) => ({ id, text: key }));
    },
  },
};
`,
  },
  ts: {
    file: 'PhraseList.tsx',
    code: `import { gql, useQuery } from '@apollo/client';

const PHRASES = gql\`
  query phrases($fullPath: ID!, $after: String) {
    project(fullPath: $fullPath) {
      id
      phrases(first: 20, after: $after) {
        nodes {
          id
          key
        }
      }
    }
  }
\`;

type Phrase = { id: string; key: string };

export function PhraseList({ fullPath }: { fullPath: string }) {
  const { data } = useQuery(PHRASES, { variables: { fullPath } });
  const phrases: Phrase[] = data?.project.phrases.nodes ?? [];
  phrases.sort((a, b) => a.key.localeCompare(b.key));

  return <ul>{phrases.map(({ id, key }) => <li key={id}>{key}</li>)}</ul>;
}
`,
  },
  vue: {
    file: 'translator_widget.vue',
    code: `<script>
import gql from 'graphql-tag';

const setTranslator = gql\`
  mutation setTranslator($input: PhraseSetTranslatorInput!) {
    phraseSetTranslator(input: $input) {
      phrase {
        id
      }
    }
  }
\`;

export default {
  methods: {
    async assign(translatorId) {
      const input = { id: this.$store.state.phraseId, translatorId };
      const { data } = await this.$apollo.mutate({ mutation: setTranslator, variables: { input } });
      this.$emit('done', data.phraseSetTranslator.errors);
    },
  },
};
</script>

<template>
  <button @click="assign(null)">Remove the translator</button>
</template>
`,
  },
  graphql: {
    file: 'phrases.graphql',
    code: `mutation setTranslator($input: PhraseSetTranslatorInput!) {
  phraseSetTranslator(input: $input) {
    phrase {
      id
    }
  }
}

query phrases($fullPath: ID!, $after: String) {
  project(fullPath: $fullPath) {
    phrases(first: 20, after: $after) {
      nodes {
        id
      }
    }
  }
}
`,
  },
  ruby: {
    file: 'app/graphql/types/phrase_type.rb',
    code: `module Types
  class PhraseType < BaseObject
    graphql_name 'Phrase'

    field :key, GraphQL::Types::String, null: false,
      description: 'Key under which the phrase is stored.'

    field :text, GraphQL::Types::String, null: true

    field :approved_at, GraphQL::Types::String, null: true,
      description: 'Timestamp of when the phrase was approved'
  end
end
`,
  },
};
