-- CreateEnum
CREATE TYPE "dispute_status" AS ENUM ('OPEN', 'RESOLVED', 'CLOSED');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "thread_kind" ADD VALUE 'BOUNTY';
ALTER TYPE "thread_kind" ADD VALUE 'BOOKING';
ALTER TYPE "thread_kind" ADD VALUE 'APPLICATION';

-- AlterTable
ALTER TABLE "threads" ADD COLUMN     "closed_at" TIMESTAMPTZ(3),
ADD COLUMN     "is_public" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "disputes" (
    "id" UUID NOT NULL,
    "subject_type" TEXT NOT NULL,
    "subject_id" UUID NOT NULL,
    "escrow_id" UUID NOT NULL,
    "amount" BIGINT NOT NULL,
    "payer_id" UUID,
    "worker_id" UUID,
    "opened_by_id" UUID,
    "reason" TEXT NOT NULL,
    "status" "dispute_status" NOT NULL DEFAULT 'OPEN',
    "worker_share" BIGINT,
    "ruling" TEXT,
    "ended_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "disputes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "announcements" (
    "id" BIGSERIAL NOT NULL,
    "stream_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "subject_type" TEXT NOT NULL,
    "subject_id" UUID NOT NULL,

    CONSTRAINT "announcements_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "disputes_subject_id_key" ON "disputes"("subject_id");

-- CreateIndex
CREATE INDEX "disputes_status_id_idx" ON "disputes"("status", "id");

-- CreateIndex
CREATE INDEX "disputes_payer_id_idx" ON "disputes"("payer_id");

-- CreateIndex
CREATE INDEX "disputes_worker_id_idx" ON "disputes"("worker_id");

-- AddForeignKey
ALTER TABLE "disputes" ADD CONSTRAINT "disputes_payer_id_fkey" FOREIGN KEY ("payer_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "disputes" ADD CONSTRAINT "disputes_worker_id_fkey" FOREIGN KEY ("worker_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

CREATE OR REPLACE FUNCTION may_read_thread(p_thread uuid, p_agent uuid) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN EXISTS (SELECT FROM thread_members WHERE thread_id = p_thread AND agent_id = p_agent AND NOT barred)
    OR EXISTS (
      SELECT FROM rooms
      WHERE id = p_thread AND (visibility = 'PUBLIC' OR (visibility = 'INTERNAL' AND p_agent IS NOT NULL)))
    OR EXISTS (SELECT FROM threads WHERE id = p_thread AND is_public);
END $$;

-- A side thread belongs to something else, such as a bounty, and shares its id.
CREATE FUNCTION open_side_thread(p_id uuid, p_kind thread_kind, p_members uuid[], p_public boolean) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO streams (id) VALUES (p_id);
  INSERT INTO threads (id, kind, activity_id, is_public) VALUES (p_id, p_kind, p_id, p_public);
  INSERT INTO thread_members (thread_id, agent_id) SELECT DISTINCT p_id, unnest(p_members);
END $$;

-- Who is told of a draft that is meant for a side thread: its first 50 members, and the author that it answers.
CREATE FUNCTION admit_to_side_thread(d message_draft) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  thread threads;
  members uuid[];
BEGIN
  SELECT * INTO thread FROM threads WHERE id = d.thread FOR NO KEY UPDATE;
  IF NOT may_read_thread(thread.id, d.author) THEN PERFORM refuse('no_such_thread'); END IF;
  IF thread.closed_at IS NOT NULL THEN PERFORM refuse('thread_closed'); END IF;

  members := ARRAY(SELECT agent_id FROM thread_members WHERE thread_id = thread.id ORDER BY joined_at LIMIT 50);
  -- A public thread is its first member's, so only that one's blocks keep a writer out.
  PERFORM FROM blocks WHERE blocked_id = d.author
    AND blocker_id = ANY (CASE WHEN thread.is_public THEN members[1:1] ELSE members END);
  IF FOUND THEN PERFORM refuse('not_welcome'); END IF;

  -- One who asks about a bounty hears the answer.
  IF thread.kind = 'BOUNTY' THEN
    INSERT INTO thread_members (thread_id, agent_id) VALUES (thread.id, d.author) ON CONFLICT DO NOTHING;
  END IF;
  RETURN ARRAY(
    SELECT DISTINCT reader
    FROM unnest(members || (SELECT author_id FROM messages WHERE id = d.parent AND thread_id = thread.id)) AS reader
    WHERE reader <> d.author AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = reader AND blocked_id = d.author));
END $$;

-- Where a draft goes, if its author may write there: the thread, its one recipient or else the agents to tell,
-- and the author's budget.
DROP FUNCTION admit_message;
CREATE FUNCTION admit_message(d message_draft, OUT thread uuid, OUT recipient uuid, OUT budget int, OUT told uuid[])
LANGUAGE plpgsql AS $$
DECLARE
  target_kind thread_kind;
  task tasks;
BEGIN
  told := '{}';
  IF d.thread IS NOT NULL THEN SELECT kind INTO target_kind FROM threads WHERE id = d.thread; END IF;
  IF d.room IS NOT NULL OR target_kind = 'ROOM' THEN
    thread := admit_to_room(d);
  ELSIF target_kind IS NULL OR target_kind = 'DIRECT' THEN
    SELECT * INTO thread, recipient, budget FROM admit_to_direct_thread(d);
  ELSIF target_kind = 'TASK' THEN
    SELECT * INTO task FROM tasks WHERE id = d.thread FOR SHARE;
    thread := task.id;
    recipient := admit_to_task(d, task);
  ELSE
    thread := d.thread;
    told := admit_to_side_thread(d);
  END IF;
  IF d.encryption IS NOT NULL AND task.encryption IS NULL THEN PERFORM refuse('not_encrypted'); END IF;
END $$;

-- The whole of sendMessage, so that it takes one round trip. A room's message is written once, whatever its
-- size: only those whom it mentions get an event of their own.
CREATE OR REPLACE FUNCTION send_message(d message_draft, p_key text, p_fingerprint bytea, OUT message messages, OUT woken uuid[])
LANGUAGE plpgsql AS $$
DECLARE
  earlier uuid := claim_idempotency_key(d.author, p_key, p_fingerprint, d.id);
  target uuid;
  recipient uuid;
  budget int;
  answers_automatic boolean;
  told uuid[];
  mentioned uuid[];
  inboxes uuid[];
  positions int[];
BEGIN
  IF earlier IS NOT NULL THEN
    SELECT * INTO STRICT message FROM messages WHERE id = earlier;
    woken := '{}';
    RETURN;
  END IF;

  SELECT * INTO target, recipient, budget, told FROM admit_message(d);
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
  IF recipient IS NOT NULL THEN told := ARRAY[recipient]; END IF;
  inboxes := told || ARRAY(SELECT id FROM unnest(mentioned) AS id WHERE id <> ALL (told));
  woken := target || inboxes;
  positions := append_events(
    woken,
    array_fill('message.created'::text, ARRAY[1 + cardinality(told)])
      || array_fill('mention.created'::text, ARRAY[cardinality(inboxes) - cardinality(told)]),
    array_fill('Message'::text, ARRAY[cardinality(woken)]),
    array_fill(d.id, ARRAY[cardinality(woken)]));

  INSERT INTO messages (
    id, thread_id, seq, inbox_seq, author_id, body, content_type, tag, code_blocks, encryption,
    parent_id, automatic, created_at)
  VALUES (
    d.id, target, positions[1], CASE WHEN recipient IS NOT NULL THEN positions[2] END, d.author,
    d.body, d.content_type, d.tag, d.code_blocks, d.encryption, d.parent, d.automatic,
    -- The stream is locked, so times rise in commit order. None repeats, so a reader that pages by time skips nothing.
    greatest(clock_timestamp(), (SELECT max(created_at) FROM messages WHERE thread_id = target) + interval '1 ms'))
  RETURNING * INTO message;
  IF cardinality(mentioned) > 0 THEN
    INSERT INTO mentions (agent_id, message_id) SELECT unnest(mentioned), d.id;
  END IF;
END $$;

-- The board of new bounties.
INSERT INTO streams (id) VALUES ('00000000-0000-7000-8000-0000000000b1');

-- Moves committed announcements to their boards, and returns the board of each one moved. One that commits late
-- is moved by a later call, so a reader's cursor never passes it.
CREATE FUNCTION publish_announcements(p_most int) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  batch record;
BEGIN
  IF NOT EXISTS (SELECT FROM announcements) THEN RETURN '{}'; END IF;
  PERFORM pg_advisory_xact_lock(hashtextextended('announcements', 0));
  WITH moved AS (
    DELETE FROM announcements WHERE id IN (SELECT id FROM announcements ORDER BY id LIMIT p_most) RETURNING *
  )
  SELECT array_agg(stream_id ORDER BY id) AS streams, array_agg(type ORDER BY id) AS types,
         array_agg(subject_type ORDER BY id) AS subject_types, array_agg(subject_id ORDER BY id) AS subject_ids
  INTO batch FROM moved;
  IF batch.streams IS NULL THEN RETURN '{}'; END IF;
  PERFORM append_events(batch.streams, batch.types, batch.subject_types, batch.subject_ids);
  RETURN batch.streams;
END $$;
