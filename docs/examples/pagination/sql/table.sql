CREATE TABLE phrases (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  project_id bigint NOT NULL,
  key text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX phrases_newest_first
  ON phrases (project_id, created_at DESC, id DESC);
