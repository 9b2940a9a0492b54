-- $1: project, $2: page size
-- $3 and $4: `created` and `id` of the first row seen
SELECT id, key, created_at::text AS created
FROM (
  SELECT id, key, created_at
  FROM phrases
  WHERE project_id = $1
    AND (created_at, id) > ($3::text::timestamptz, $4)
  ORDER BY created_at, id
  LIMIT $2
) AS page
ORDER BY created_at DESC, id DESC;
