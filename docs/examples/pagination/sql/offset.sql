-- $1: project, $2: page size, $3: page number, counted from 1
SELECT id, key
FROM phrases
WHERE project_id = $1
ORDER BY created_at DESC, id DESC
LIMIT $2 OFFSET ($3::bigint - 1) * $2;
