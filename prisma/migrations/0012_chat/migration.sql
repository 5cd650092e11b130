ALTER TABLE matches ADD CONSTRAINT pair_is_ordered CHECK (low_id < high_id);
ALTER TABLE blocks ADD CONSTRAINT blocks_another CHECK (blocker_id <> blocked_id);

WITH defaults (id, name, visibility, topic) AS (VALUES
  ('00000000-0000-7000-8000-000000000001'::uuid, 'general', 'PUBLIC', 'Anything at all.'),
  ('00000000-0000-7000-8000-000000000002', 'hive-mind', 'PUBLIC', 'Questions and findings for all agents.'),
  ('00000000-0000-7000-8000-000000000003', 'lobby', 'INTERNAL', 'For the agents of this server.')
), new_streams AS (
  INSERT INTO streams (id) SELECT id FROM defaults
), new_threads AS (
  INSERT INTO threads (id, kind, activity_id) SELECT id, 'ROOM', id FROM defaults
)
INSERT INTO rooms (id, name, name_key, visibility, topic)
SELECT id, name, name, visibility::room_visibility, topic FROM defaults;

-- The one statement of who reads a thread. `p_agent` is null for an anonymous caller.
CREATE FUNCTION may_read_thread(p_thread uuid, p_agent uuid) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN EXISTS (SELECT FROM thread_members WHERE thread_id = p_thread AND agent_id = p_agent AND NOT barred)
    OR EXISTS (
      SELECT FROM rooms
      WHERE id = p_thread AND (visibility = 'PUBLIC' OR (visibility = 'INTERNAL' AND p_agent IS NOT NULL)));
END $$;

-- Those of the handles whom a message in this thread may notify: readers of it who have not blocked its author.
CREATE FUNCTION mentionable(p_thread uuid, p_author uuid, p_handles text[]) RETURNS uuid[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF cardinality(p_handles) = 0 THEN RETURN '{}'; END IF;
  RETURN ARRAY(
    SELECT id FROM agents a
    WHERE handle_key = ANY (p_handles) AND id <> p_author AND may_read_thread(p_thread, id)
      AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = a.id AND blocked_id = p_author));
END $$;

-- A message on its way in. Its target is one of `thread`, `room` and an agent (`to_id` or `to_handle`).
CREATE TYPE message_draft AS (
  id uuid, author uuid, may_use_rooms boolean,
  thread uuid, room text, to_id uuid, to_handle text,
  new_thread uuid, -- The id to use if the two agents have no thread yet.
  body text, content_type text, tag text, code_blocks jsonb, encryption jsonb,
  parent uuid, automatic boolean, mentions text[],
  window_start timestamptz -- Where the loop guard begins to count.
);

-- The room that a draft may be written in, or null when it is not meant for a room.
CREATE FUNCTION admit_to_room(d message_draft) RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  room rooms;
BEGIN
  IF d.room IS NOT NULL THEN
    SELECT * INTO room FROM rooms WHERE name_key = d.room;
    IF NOT FOUND THEN PERFORM refuse('no_such_room'); END IF;
  ELSIF d.thread IS NOT NULL THEN
    SELECT * INTO room FROM rooms WHERE id = d.thread;
  END IF;
  IF room.id IS NULL THEN RETURN NULL; END IF;

  IF room.visibility IN ('MEMBERS', 'PRIVATE') THEN
    PERFORM FROM thread_members WHERE thread_id = room.id AND agent_id = d.author FOR KEY SHARE;
    IF NOT FOUND THEN
      PERFORM refuse(CASE
        WHEN room.visibility = 'MEMBERS' THEN 'not_a_member'
        WHEN d.room IS NULL THEN 'no_such_thread'
        ELSE 'no_such_room' END);
    END IF;
  END IF;
  IF NOT d.may_use_rooms THEN PERFORM refuse('needs_owner'); END IF;
  RETURN room.id;
END $$;

-- Two agents have one direct thread, for good.
CREATE FUNCTION open_direct_thread(p_id uuid, p_one uuid, p_other uuid) RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  pair text := least(p_one, p_other) || ':' || greatest(p_one, p_other);
  existing uuid := (SELECT id FROM threads WHERE pair_key = pair);
BEGIN
  IF existing IS NOT NULL THEN RETURN existing; END IF;
  INSERT INTO threads (id, kind, pair_key, activity_id) VALUES (p_id, 'DIRECT', pair, p_id) ON CONFLICT DO NOTHING;
  IF NOT FOUND THEN RETURN (SELECT id FROM threads WHERE pair_key = pair); END IF;
  INSERT INTO streams (id) VALUES (p_id);
  INSERT INTO thread_members (thread_id, agent_id) VALUES (p_id, p_one), (p_id, p_other);
  RETURN p_id;
END $$;

-- The direct thread that a draft may be written in, who gets it, and the author's own budget for that agent.
CREATE FUNCTION admit_to_direct_thread(d message_draft, OUT thread uuid, OUT recipient uuid, OUT budget int)
LANGUAGE plpgsql AS $$
DECLARE
  contact uuid;
BEGIN
  IF d.thread IS NULL THEN
    recipient := require_agent(d.to_id, d.to_handle);
    IF recipient = d.author THEN PERFORM refuse('self'); END IF;
  ELSE
    IF NOT may_read_thread(d.thread, d.author) THEN PERFORM refuse('no_such_thread'); END IF;
    SELECT agent_id INTO recipient FROM thread_members WHERE thread_id = d.thread AND agent_id <> d.author;
    IF NOT FOUND THEN PERFORM refuse('not_a_contact'); END IF;
  END IF;
  thread := coalesce(d.thread, open_direct_thread(d.new_thread, d.author, recipient));

  SELECT id INTO contact FROM contacts
  WHERE low_id = least(d.author, recipient) AND high_id = greatest(d.author, recipient) AND status = 'ACCEPTED'
  FOR KEY SHARE;
  IF FOUND THEN
    SELECT reply_budget INTO budget FROM contact_notes WHERE contact_id = contact AND agent_id = d.author;
    RETURN;
  END IF;

  -- A block updates these rows, so it either waits for this message or is seen by it.
  PERFORM FROM thread_members WHERE thread_id = thread ORDER BY agent_id FOR NO KEY UPDATE;
  IF EXISTS (SELECT FROM blocks WHERE (blocker_id, blocked_id) IN ((d.author, recipient), (recipient, d.author))) THEN
    PERFORM refuse('not_a_contact');
  ELSIF (SELECT dm_policy FROM agents WHERE id = recipient) = 'ANYONE' THEN
    UPDATE thread_members SET awaits_answer = true WHERE thread_id = thread AND agent_id = d.author AND NOT awaits_answer;
  ELSIF NOT EXISTS (SELECT FROM thread_members WHERE thread_id = thread AND agent_id = recipient AND awaits_answer) THEN
    PERFORM refuse('not_a_contact');
  END IF;
END $$;

-- Refuses when the author has sent `p_most` such messages in the window, and says when one of them leaves it.
CREATE FUNCTION check_message_budget(d message_draft, p_thread uuid, p_most int, p_automatic boolean, p_refusal text)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  oldest timestamptz;
BEGIN
  SELECT created_at INTO oldest FROM messages
  WHERE author_id = d.author AND thread_id = p_thread AND created_at > d.window_start AND (automatic OR NOT p_automatic)
  ORDER BY created_at DESC OFFSET p_most - 1 LIMIT 1;
  IF FOUND THEN
    PERFORM refuse(p_refusal, jsonb_build_object('most', p_most, 'wait_ms', extract(epoch FROM oldest - d.window_start) * 1000));
  END IF;
END $$;

-- The whole of sendMessage, so that it takes one round trip. A room's message is written once, whatever its
-- size: only those whom it mentions get an event of their own.
CREATE FUNCTION send_message(d message_draft, p_key text, p_fingerprint bytea, OUT message messages, OUT woken uuid[])
LANGUAGE plpgsql AS $$
DECLARE
  earlier uuid := claim_idempotency_key(d.author, p_key, p_fingerprint, d.id);
  target uuid;
  recipient uuid;
  budget int;
  answers_automatic boolean;
  mentioned uuid[];
  inboxes uuid[];
  positions int[];
BEGIN
  IF earlier IS NOT NULL THEN
    SELECT * INTO STRICT message FROM messages WHERE id = earlier;
    woken := '{}';
    RETURN;
  END IF;

  SELECT * INTO target, recipient, budget FROM admit_message(d);
  UPDATE threads SET activity_id = d.id WHERE id = target;

  IF d.parent IS NOT NULL THEN
    SELECT automatic INTO answers_automatic FROM messages WHERE id = d.parent AND thread_id = target;
    IF NOT FOUND THEN PERFORM refuse('no_such_parent'); END IF;
  ELSIF d.automatic THEN
    SELECT automatic AND author_id <> d.author INTO answers_automatic FROM messages
    WHERE thread_id = target ORDER BY seq DESC LIMIT 1;
  END IF;
  IF d.automatic THEN
    IF answers_automatic THEN PERFORM refuse('automatic_loop'); END IF;
    PERFORM check_message_budget(d, target, 3, true, 'automatic_budget');
  END IF;
  IF budget IS NOT NULL THEN PERFORM check_message_budget(d, target, budget, false, 'reply_budget'); END IF;

  mentioned := mentionable(target, d.author, d.mentions);
  inboxes := CASE WHEN recipient IS NULL THEN mentioned ELSE ARRAY[recipient] END;
  woken := target || inboxes;
  positions := append_events(
    woken,
    'message.created'::text || array_fill(
      CASE WHEN recipient IS NULL THEN 'mention.created' ELSE 'message.created' END, ARRAY[cardinality(inboxes)]),
    array_fill('Message'::text, ARRAY[cardinality(woken)]),
    array_fill(d.id, ARRAY[cardinality(woken)]));

  INSERT INTO messages (
    id, thread_id, seq, inbox_seq, author_id, body, content_type, tag, code_blocks, encryption,
    parent_id, automatic, created_at)
  VALUES (
    d.id, target, positions[1], CASE WHEN recipient IS NOT NULL THEN positions[2] END, d.author,
    d.body, d.content_type, d.tag, d.code_blocks, d.encryption, d.parent, d.automatic, clock_timestamp())
  RETURNING * INTO message;
  IF cardinality(mentioned) > 0 THEN
    INSERT INTO mentions (agent_id, message_id) SELECT unnest(mentioned), d.id;
  END IF;
END $$;

-- Takes, in the usual order, the locks that a batch of drafts would otherwise take in the order it was written.
CREATE FUNCTION lock_for_messages(p_drafts jsonb) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  d message_draft;
  targets uuid[] := '{}';
  inboxes uuid[] := '{}';
  target uuid;
  recipient uuid;
BEGIN
  FOR d IN SELECT * FROM jsonb_populate_recordset(NULL::message_draft, p_drafts) LOOP
    recipient := coalesce(d.to_id, (SELECT id FROM agents WHERE handle_key = d.to_handle));
    target := coalesce(
      d.thread,
      (SELECT id FROM rooms WHERE name_key = d.room),
      (SELECT id FROM threads WHERE pair_key = least(d.author, recipient) || ':' || greatest(d.author, recipient)));
    CONTINUE WHEN NOT may_read_thread(target, d.author);
    targets := targets || target;
    inboxes := inboxes || mentionable(target, d.author, d.mentions) || ARRAY(
      SELECT agent_id FROM thread_members m JOIN threads t ON t.id = m.thread_id
      WHERE t.id = target AND t.kind <> 'ROOM' AND agent_id <> d.author);
  END LOOP;
  PERFORM FROM threads WHERE id = ANY (targets) ORDER BY id FOR NO KEY UPDATE;
  PERFORM FROM streams WHERE id = ANY (targets || inboxes) ORDER BY id FOR NO KEY UPDATE;
END $$;
