-- $1: project, $2: page size, $3: page number
-- $4: search words
SELECT id, key
FROM phrases,
  to_tsvector('simple', replace(key, '.', ' ')) AS words,
  plainto_tsquery('simple', $4) AS search
WHERE project_id = $1
  AND words @@ search
ORDER BY ts_rank(words, search) DESC, id DESC
LIMIT $2 OFFSET ($3::bigint - 1) * $2;
