import { useQuery } from '@apollo/client';
import { useState } from 'react';
import { captureError } from '../graphql-client/error_tracker.js';
import phraseListQuery from './phrase_list.query.graphql';

export default function PhraseList({ fullPath, status = null }) {
  const { data, loading, error, fetchMore } = useQuery(phraseListQuery, {
    variables: { fullPath, status },
  });
  const phrases = data?.project?.phrases;
  const [isLoadingMore, setIsLoadingMore] = useState(false);
  // The list whose next page failed. Another list shows no alert.
  const [failedList, setFailedList] = useState(null);
  const hasFailed = Boolean(error) || (phrases && failedList === phrases);

  async function loadMore() {
    setIsLoadingMore(true);
    setFailedList(null);
    try {
      await fetchMore({ variables: { after: phrases.pageInfo.endCursor } });
    } catch (pageError) {
      captureError(pageError);
      setFailedList(phrases);
    } finally {
      setIsLoadingMore(false);
    }
  }

  if (loading) return <p>Loading…</p>;
  return (
    <div>
      {phrases?.nodes.length > 0 ? (
        <ul>
          {phrases.nodes.map(({ id, key }) => (
            <li key={id}>{key}</li>
          ))}
        </ul>
      ) : (
        !hasFailed && <p>There are no phrases.</p>
      )}
      {hasFailed && <p role="alert">The phrases could not be loaded.</p>}
      {phrases?.pageInfo.hasNextPage && (
        <button disabled={isLoadingMore} onClick={loadMore}>
          Load more
        </button>
      )}
    </div>
  );
}
