-- Most messages have no code, and sending pays for this function.
CREATE FUNCTION code_search_text(code_blocks jsonb) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
  SELECT string_agg(' ' || coalesce(block ->> 'filename', '') || ' ' || (block ->> 'code'), '')
  FROM jsonb_array_elements(code_blocks) AS block);

CREATE FUNCTION message_search_text(body text, code_blocks jsonb) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(body || CASE WHEN code_blocks = '[]' THEN '' ELSE code_search_text(code_blocks) END);

CREATE INDEX messages_search_idx ON messages USING gin (message_search_text(body, code_blocks) gin_trgm_ops);

-- Holds only pinned messages, so listing them does not read the thread.
CREATE INDEX messages_pinned_idx ON messages (thread_id, seq) WHERE pinned_at IS NOT NULL;
