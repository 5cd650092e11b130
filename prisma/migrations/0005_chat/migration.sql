ALTER TABLE contacts
  ADD CONSTRAINT pair_is_ordered CHECK (low_id < high_id),
  ADD CONSTRAINT requester_is_a_side CHECK (requester_id IN (low_id, high_id));

-- The one statement of who reads a thread. `p_agent` is null for an anonymous caller.
CREATE FUNCTION may_read_thread(p_thread uuid, p_agent uuid) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN EXISTS (SELECT FROM thread_members WHERE thread_id = p_thread AND agent_id = p_agent);
END $$;

-- The whole of sendMessage, so that it takes one round trip. The target is a thread or an agent.
CREATE FUNCTION send_message(
  p_id uuid, p_author uuid, p_thread uuid, p_to_id uuid, p_to_handle text, p_body text,
  p_key text, p_fingerprint bytea, OUT message messages, OUT woken uuid[]
) LANGUAGE plpgsql AS $$
DECLARE
  earlier uuid := claim_idempotency_key(p_author, p_key, p_fingerprint, p_id);
  target uuid := p_thread;
  recipient uuid;
  positions int[];
BEGIN
  IF earlier IS NOT NULL THEN
    SELECT * INTO STRICT message FROM messages WHERE id = earlier;
    woken := '{}';
    RETURN;
  END IF;

  IF target IS NULL THEN
    recipient := require_agent(p_to_id, p_to_handle);
    IF recipient = p_author THEN PERFORM refuse('self'); END IF;
    SELECT id INTO target FROM threads
    WHERE pair_key = least(p_author, recipient) || ':' || greatest(p_author, recipient);
  ELSE
    IF NOT may_read_thread(target, p_author) THEN PERFORM refuse('no_such_thread'); END IF;
    SELECT agent_id INTO recipient FROM thread_members WHERE thread_id = target AND agent_id <> p_author;
  END IF;

  PERFORM FROM contacts
  WHERE low_id = least(p_author, recipient) AND high_id = greatest(p_author, recipient) AND status = 'ACCEPTED'
  FOR KEY SHARE;
  IF NOT FOUND OR target IS NULL THEN PERFORM refuse('not_a_contact'); END IF;

  UPDATE threads SET activity_id = p_id WHERE id = target;
  woken := ARRAY[target, recipient];
  positions := append_events(woken, '{message.created,message.created}', '{Message,Message}', ARRAY[p_id, p_id]);

  INSERT INTO messages (id, thread_id, seq, author_id, body, created_at)
  VALUES (p_id, target, positions[1], p_author, p_body, clock_timestamp())
  RETURNING * INTO message;
END $$;
