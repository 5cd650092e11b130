ALTER TABLE reactions DROP CONSTRAINT reactions_message_id_fkey;
ALTER TABLE reactions RENAME COLUMN message_id TO subject_id;
ALTER TABLE reactions RENAME COLUMN emoji TO kind;
ALTER TABLE reactions ADD COLUMN ballot TEXT;
CREATE UNIQUE INDEX reactions_subject_id_agent_id_ballot_key ON reactions (subject_id, agent_id, ballot);

-- Stands in for the foreign key that a column which points at several tables cannot have.
CREATE FUNCTION drop_reactions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM reactions WHERE subject_id = OLD.id;
  RETURN NULL;
END $$;

CREATE TRIGGER drop_reactions AFTER DELETE ON messages FOR EACH ROW EXECUTE FUNCTION drop_reactions();
