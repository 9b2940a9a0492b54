// @vitest-environment happy-dom
import { ApolloProvider } from '@apollo/client';
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { createMockClient } from './mock_apollo.js';
import PhraseCard from './phrase_card.jsx';

const phrase = {
  __typename: 'Phrase',
  id: 'gid://example/Phrase/1',
  key: 'pay',
  text: 'Pay now',
};

function renderCard(handler) {
  const client = createMockClient({ handlers: { phrase: handler } });
  return render(
    <ApolloProvider client={client}>
      <PhraseCard phraseId={phrase.id} />
    </ApolloProvider>,
  );
}

afterEach(cleanup);

it('shows a loading message, then the phrase', async () => {
  const handler = vi.fn().mockResolvedValue({ data: { phrase } });
  const { container } = renderCard(handler);
  expect(container.textContent).toBe('Loading…');

  await screen.findByText('pay: Pay now');
  expect(handler).toHaveBeenCalledExactlyOnceWith({ id: phrase.id });
});

it('shows an alert when the request fails', async () => {
  renderCard(vi.fn().mockRejectedValue(new Error('Offline')));

  const alert = await screen.findByRole('alert');
  expect(alert.textContent).toBe('The phrase could not be loaded.');
});
