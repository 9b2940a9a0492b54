-- $1: project, $2: page size
SELECT id, key, created_at::text AS created
FROM phrases
WHERE project_id = $1
ORDER BY created_at DESC, id DESC
LIMIT $2;
