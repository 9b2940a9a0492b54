-- $1: project, $2: page size
-- $3 and $4: `key` and `id` of the last row seen
SELECT id, key
FROM phrases
WHERE project_id = $1
  AND key >= $3
  AND (key > $3 OR id < $4)
ORDER BY key ASC, id DESC
LIMIT $2;
