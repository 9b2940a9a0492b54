-- Wrong: loses the rows that tie with the last row seen.
SELECT id, key, created_at::text AS created
FROM phrases
WHERE project_id = $1
  AND created_at < $3::text::timestamptz
ORDER BY created_at DESC
LIMIT $2;
