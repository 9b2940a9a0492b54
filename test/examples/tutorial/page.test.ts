// The Ruby half is in ruby/tutorial_test.rb. The tutorial's own spec file runs too.
import { gql } from '@apollo/client/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import FirstForm from '../../../docs/examples/tutorial/src/phrase_form.incorrect.vue';
import FirstPage from '../../../docs/examples/tutorial/src/phrases_page.list_only.vue';
import { connect, settle, textsOf } from '../support/apollo.js';

it('starts a page that loads more, and adds a phrase with no further query', async () => {
  const { server, respond } = connect();
  vi.stubGlobal('fetch', async (_url, { body }) => {
    const { query, variables } = JSON.parse(body);
    return Response.json(await respond(gql(query), variables));
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  document.body.innerHTML = '<div id="app"></div>';
  const rows = () => [...document.querySelectorAll('li')].map((row) => row.textContent.trim());

  await import('../../../docs/examples/tutorial/src/main.js');
  await expect.poll(rows, { timeout: 10_000 }).toHaveLength(3);
  document.querySelector<HTMLElement>('ul + button')!.click();
  await expect.poll(rows, { timeout: 10_000 }).toHaveLength(5);

  for (const input of document.querySelectorAll('input')) {
    input.value = 'help';
    input.dispatchEvent(new Event('input'));
  }
  document.querySelector('form')!.dispatchEvent(new Event('submit'));
  await expect.poll(rows, { timeout: 10_000 }).toHaveLength(6);
  expect(rows()[0]).toBe('help: help');
  expect(server.requests).toHaveLength(3);
});

it('lists a page before it has a form', async () => {
  expect(textsOf(await connect().show(FirstPage, {}), 'li')).toHaveLength(3);
});

it('has a first form that says "Added." when the server refuses', async () => {
  const { server, show } = connect();
  const form = await show(FirstForm, { fullPath: 'acme/storefront' });
  await form.get('[name=key]').setValue('phrase.1');
  await form.get('[name=text]').setValue('Again');
  await form.trigger('submit');
  await settle();
  expect(form.get('[role=status]').text()).toBe('Added.');
  expect(server.store.phrases).toHaveLength(5);
});
