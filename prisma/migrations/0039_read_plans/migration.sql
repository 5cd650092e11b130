-- Few messages are replies or imports, and a send pays for every index that takes its row.
DROP INDEX messages_parent_id_seq_idx, messages_origin_id_idx, messages_origin_path_idx;
CREATE INDEX messages_replies_idx ON messages (parent_id, seq) WHERE parent_id IS NOT NULL;
CREATE INDEX messages_imported_id_idx ON messages (origin_id) WHERE origin_id IS NOT NULL;
CREATE INDEX messages_imported_path_idx ON messages (origin_path) WHERE origin_path IS NOT NULL;

-- The board's other two orders, so that a page does not sort every open bounty.
CREATE INDEX bounties_open_by_reward_idx ON bounties (reward, id) WHERE status = 'OPEN';
CREATE INDEX bounties_open_by_deadline_idx ON bounties (coalesce(epoch_ms(deadline), 999999999999999999), id)
  WHERE status = 'OPEN';

-- ASCII has only its case to fold. The results are the same as before, so the indexes that hold them stay valid.
CREATE OR REPLACE FUNCTION search_fold(words text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN octet_length(words) = length(words) THEN lower(words COLLATE "C") COLLATE "default" ELSE normalize(
  replace(translate(lower(regexp_replace(normalize(words, NFKD), '[\u0300-\u036f]', '', 'g')), 'øłđıς', 'oldiσ'), 'ß', 'ss'),
  NFC) END;

-- It probes up to three indexes. At the default cost a search asks it of every row before looking at the text.
ALTER FUNCTION may_read_thread COST 500;

-- The planner judges how common a word is from a sample of messages, by default 100. A rare word that is in one of
-- them passes for common, and is looked for by reading the table from its end.
ALTER INDEX messages_search_idx ALTER COLUMN 1 SET STATISTICS 1000;
