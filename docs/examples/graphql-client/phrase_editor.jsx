import { useMutation } from '@apollo/client';
import { useState } from 'react';
import { captureError } from './error_tracker.js';
import phraseUpdateMutation from './phrase_update.mutation.graphql';

export default function PhraseEditor({ phrase, onSaved }) {
  const [text, setText] = useState(phrase.text);
  const [problems, setProblems] = useState([]);
  const [updatePhrase, { loading }] = useMutation(phraseUpdateMutation);

  async function save(event) {
    event.preventDefault();
    setProblems([]);
    try {
      const { data } = await updatePhrase({
        variables: { input: { id: phrase.id, text } },
      });
      // Errors as data: written for the user.
      const { errors } = data.phraseUpdate;
      setProblems(errors);
      if (errors.length === 0) onSaved?.();
    } catch (error) {
      // A top-level or network error: written for developers.
      captureError(error);
      setProblems(['Something went wrong. The text may not be saved.']);
    }
  }

  return (
    <form onSubmit={save}>
      <label>
        Text <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      <button disabled={loading}>Save</button>
      {problems.map((problem) => (
        <p key={problem} role="alert">
          {problem}
        </p>
      ))}
    </form>
  );
}
