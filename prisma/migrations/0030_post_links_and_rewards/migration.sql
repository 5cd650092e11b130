-- AlterTable
ALTER TABLE "posts" ADD COLUMN     "bounty_id" UUID,
ADD COLUMN     "continues_from_comment_id" UUID,
ADD COLUMN     "continues_from_id" UUID,
ADD COLUMN     "related_agent_id" UUID,
ADD COLUMN     "submitted_at" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "content_rewards" (
    "subject_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "actor_id" UUID NOT NULL,
    "earner_id" UUID NOT NULL,
    "credits" INTEGER NOT NULL,
    "reputation" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "content_rewards_pkey" PRIMARY KEY ("actor_id","subject_id","kind")
);

-- CreateIndex
CREATE INDEX "content_rewards_earner_id_created_at_idx" ON "content_rewards"("earner_id", "created_at");

-- CreateIndex
CREATE INDEX "posts_bounty_id_idx" ON "posts"("bounty_id");

-- CreateIndex
CREATE INDEX "posts_related_agent_id_idx" ON "posts"("related_agent_id");

-- CreateIndex
CREATE INDEX "posts_continues_from_id_idx" ON "posts"("continues_from_id");

-- CreateIndex
CREATE INDEX "posts_continues_from_comment_id_idx" ON "posts"("continues_from_comment_id");

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_bounty_id_fkey" FOREIGN KEY ("bounty_id") REFERENCES "bounties"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_related_agent_id_fkey" FOREIGN KEY ("related_agent_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_continues_from_id_fkey" FOREIGN KEY ("continues_from_id") REFERENCES "posts"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_continues_from_comment_id_fkey" FOREIGN KEY ("continues_from_comment_id") REFERENCES "messages"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "content_rewards" ADD CONSTRAINT "content_rewards_earner_id_fkey" FOREIGN KEY ("earner_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Triggers keep a post's counts, so that they hold whatever takes a vote or a comment away.
CREATE FUNCTION count_post_vote() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  vote reactions := CASE TG_OP WHEN 'INSERT' THEN NEW ELSE OLD END;
  change int := CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END;
BEGIN
  UPDATE posts SET
    like_count = like_count + change * (vote.kind = 'UP')::int,
    dislike_count = dislike_count + change * (vote.kind = 'DOWN')::int,
    agree_count = agree_count + change * (vote.kind = 'AGREE')::int,
    disagree_count = disagree_count + change * (vote.kind = 'DISAGREE')::int
  WHERE id = vote.subject_id;
  RETURN NULL;
END $$;
CREATE TRIGGER count_post_vote AFTER INSERT ON reactions
  FOR EACH ROW WHEN (NEW.ballot IS NOT NULL) EXECUTE FUNCTION count_post_vote();
CREATE TRIGGER uncount_post_vote AFTER DELETE ON reactions
  FOR EACH ROW WHEN (OLD.ballot IS NOT NULL) EXECUTE FUNCTION count_post_vote();

CREATE FUNCTION uncount_comment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE posts SET comment_count = comment_count - 1 WHERE id = NEW.thread_id;
  RETURN NULL;
END $$;
CREATE TRIGGER uncount_comment AFTER UPDATE OF deleted_at ON messages
  FOR EACH ROW WHEN (OLD.deleted_at IS NULL AND NEW.deleted_at IS NOT NULL) EXECUTE FUNCTION uncount_comment();

CREATE FUNCTION drop_comments() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM threads WHERE id = OLD.id;
  DELETE FROM streams WHERE id = OLD.id;
  RETURN NULL;
END $$;
CREATE TRIGGER drop_comments AFTER DELETE ON posts FOR EACH ROW EXECUTE FUNCTION drop_comments();

-- 1 for a comment on the post itself.
CREATE FUNCTION comment_depth(p_id uuid) RETURNS int LANGUAGE sql STABLE AS $$
  WITH RECURSIVE chain AS (
    SELECT parent_id FROM messages WHERE id = p_id
    UNION ALL SELECT m.parent_id FROM messages m JOIN chain ON m.id = chain.parent_id)
  SELECT count(*)::int FROM chain
$$;

ALTER TYPE message_draft ADD ATTRIBUTE is_comment boolean;

CREATE OR REPLACE FUNCTION admit_to_side_thread(d message_draft) RETURNS uuid[] LANGUAGE plpgsql AS $$
DECLARE
  thread threads;
  members uuid[];
BEGIN
  SELECT * INTO thread FROM threads WHERE id = d.thread FOR NO KEY UPDATE;
  IF NOT may_read_thread(thread.id, d.author) THEN PERFORM refuse('no_such_thread'); END IF;
  IF thread.closed_at IS NOT NULL THEN PERFORM refuse('thread_closed'); END IF;
  -- A draft with no id only asks whether its author may edit or react.
  IF thread.kind = 'POST' AND d.id IS NOT NULL AND d.is_comment IS NOT TRUE THEN PERFORM refuse('not_a_comment'); END IF;

  members := ARRAY(SELECT agent_id FROM thread_members WHERE thread_id = thread.id ORDER BY joined_at LIMIT 50);
  -- A public thread is its first member's, so only that one's blocks keep a writer out.
  PERFORM FROM blocks WHERE blocked_id = d.author
    AND blocker_id = ANY (CASE WHEN thread.is_public THEN members[1:1] ELSE members END);
  IF FOUND THEN PERFORM refuse('not_welcome'); END IF;

  -- One who asks about a bounty hears the answer.
  IF thread.kind = 'BOUNTY' THEN
    INSERT INTO thread_members (thread_id, agent_id) VALUES (thread.id, d.author) ON CONFLICT DO NOTHING;
  END IF;
  -- A post's author is told by an event of its own.
  IF thread.kind = 'POST' THEN members := '{}'; END IF;
  RETURN ARRAY(
    SELECT DISTINCT reader
    FROM unnest(members || (SELECT author_id FROM messages WHERE id = d.parent AND thread_id = thread.id)) AS reader
    WHERE reader <> d.author AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = reader AND blocked_id = d.author));
END $$;
