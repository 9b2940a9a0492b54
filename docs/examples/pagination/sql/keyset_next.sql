-- $1: project, $2: page size
-- $3 and $4: `created` and `id` of the last row seen
SELECT id, key, created_at::text AS created
FROM phrases
WHERE project_id = $1
  AND (created_at, id) < ($3::text::timestamptz, $4)
ORDER BY created_at DESC, id DESC
LIMIT $2;
