import { useQuery } from '@apollo/client';
import { useState } from 'react';
import phrasePageQuery from './phrase_page.query.graphql';

const PAGE_SIZE = 20;

export default function PhrasePager({ fullPath }) {
  // A new key resets the state, so another project starts on page 1.
  return <Pages key={fullPath} fullPath={fullPath} />;
}

function Pages({ fullPath }) {
  const [page, setPage] = useState({ first: PAGE_SIZE });
  const { data, loading, error } = useQuery(phrasePageQuery, {
    variables: { fullPath, ...page },
  });
  const phrases = data?.project?.phrases;

  if (loading) return <p>Loading…</p>;
  if (error) return <p role="alert">The phrases could not be loaded.</p>;
  if (!phrases?.nodes.length) return <p>There are no phrases.</p>;

  const { nodes, pageInfo } = phrases;
  const next = () => setPage({ first: PAGE_SIZE, after: pageInfo.endCursor });
  const previous = () =>
    setPage({ last: PAGE_SIZE, before: pageInfo.startCursor });

  return (
    <div>
      <ul>
        {nodes.map(({ id, key }) => (
          <li key={id}>{key}</li>
        ))}
      </ul>
      <button disabled={!pageInfo.hasPreviousPage} onClick={previous}>
        Previous
      </button>
      <button disabled={!pageInfo.hasNextPage} onClick={next}>
        Next
      </button>
    </div>
  );
}
