-- Appends one event to each of the given streams (which may repeat) and returns their positions, in
-- the order given. Streams are locked in id order and stay locked until commit, so `seq` counts in
-- commit order and a rollback leaves no gap. A stream that was deleted meanwhile is passed over.
CREATE FUNCTION append_events(p_streams uuid[], p_types text[], p_subject_types text[], p_subject_ids uuid[])
RETURNS int[] LANGUAGE plpgsql AS $$
DECLARE
  positions int[] := array_fill(0, ARRAY[cardinality(p_streams)]);
  next_seq int;
  i int;
BEGIN
  FOR i IN SELECT n FROM unnest(p_streams) WITH ORDINALITY AS s (id, n) ORDER BY id, n LOOP
    UPDATE streams SET last_seq = last_seq + 1 WHERE id = p_streams[i] RETURNING last_seq INTO next_seq;
    CONTINUE WHEN NOT FOUND;
    INSERT INTO events (stream_id, seq, type, subject_type, subject_id, created_at)
    VALUES (p_streams[i], next_seq, p_types[i], p_subject_types[i], p_subject_ids[i], clock_timestamp());
    positions[i] := next_seq;
  END LOOP;
  RETURN positions;
END $$;
