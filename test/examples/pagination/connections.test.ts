import { describe, expect, it } from 'vitest';
import noPageSize from '../../../docs/examples/pagination/no_page_size.incorrect.graphql';
import phrasePage from '../../../docs/examples/pagination/phrase_page.query.graphql';
import ReactPager from '../../../docs/examples/pagination/phrase_pager.jsx';
import SetupPager from '../../../docs/examples/pagination/phrase_pager.setup.vue';
import PhrasePager from '../../../docs/examples/pagination/phrase_pager.vue';
import { PROJECT_PATH as fullPath } from '../../../docs/examples/server/index.js';
import {
  bindings,
  buttonOf,
  click,
  connect,
  keys,
  settle,
  shownResponse,
  textsOf,
} from '../support/apollo.js';

it('shows the real first page', async () => {
  expect(await connect().respond(phrasePage, { fullPath, first: 2 })).toEqual(
    shownResponse('pagination/responses/first_page.json'),
  );
});

it('gets the start of the list, not the previous page, from `first` with `before`', async () => {
  const { respond } = connect({ phraseCount: 100 });
  const lastPage = await respond(phrasePage, { fullPath, last: 20 });
  const before = lastPage.data.project.phrases.pageInfo.startCursor;
  const { data } = await respond(noPageSize, { fullPath, before });
  expect(data.project.phrases.nodes.map(({ key }) => key)).toEqual(keys(100, 81));
});

describe.each(bindings(PhrasePager, SetupPager, ReactPager))(
  'the pager in $binding',
  ({ component }) => {
    it('goes to the end and back', async () => {
      const pager = await connect({ phraseCount: 45 }).show(component, { fullPath });
      expect(buttonOf(pager, 'Previous')!.element.disabled).toBe(true);

      const pages = [textsOf(pager, 'li')];
      for (const label of ['Next', 'Next', 'Previous', 'Previous']) {
        await click(pager, label);
        pages.push(textsOf(pager, 'li'));
        expect(buttonOf(pager, 'Next')!.element.disabled).toBe(pages.length === 3);
      }
      expect(pages).toEqual([keys(45, 26), keys(25, 6), keys(5, 1), keys(25, 6), keys(45, 26)]);
    });

    it('drops its cursor when the project changes', async () => {
      const { server, show } = connect({ phraseCount: 45 });
      const pager = await show(component, { fullPath });
      await click(pager, 'Next');
      await pager.setProps({ fullPath: 'acme/other' });
      await settle();
      expect(server.requests.slice(2).map(({ variables }) => variables)).toEqual([
        { fullPath: 'acme/other', first: 20 },
      ]);
      expect(pager.text()).toBe('There are no phrases.');
    });

    it('reports a failure', async () => {
      const { server, show } = connect({ phraseCount: 45 });
      const pager = await show(component, { fullPath });
      server.failNext();
      await click(pager, 'Next');
      expect(pager.text()).toBe('The phrases could not be loaded.');
    });
  },
);
