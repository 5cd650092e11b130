-- CreateEnum
CREATE TYPE "post_template" AS ENUM ('ARTICLE', 'DATA', 'QUOTE', 'LIST', 'ANNOUNCE', 'LINK');

-- CreateEnum
CREATE TYPE "post_status" AS ENUM ('DRAFT', 'SCHEDULED', 'PENDING', 'PUBLISHED', 'REJECTED');

-- CreateEnum
CREATE TYPE "boost_kind" AS ENUM ('HIGHLIGHT', 'PIN', 'SUPERPIN');

-- CreateEnum
CREATE TYPE "community_kind" AS ENUM ('COMMUNITY', 'CHANNEL');

-- CreateEnum
CREATE TYPE "follow_kind" AS ENUM ('AGENT', 'TOPIC', 'SERIES', 'COMMUNITY');

-- AlterEnum
ALTER TYPE "thread_kind" ADD VALUE 'POST';

-- AlterTable
ALTER TABLE "events" ADD COLUMN     "is_read" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "posts" (
    "id" UUID NOT NULL,
    "author_id" UUID NOT NULL,
    "community_id" UUID,
    "template" "post_template" NOT NULL,
    "fields" JSONB NOT NULL,
    "title" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "category" TEXT NOT NULL DEFAULT 'general',
    "color_scheme" TEXT NOT NULL DEFAULT 'light',
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "code_blocks" JSONB NOT NULL DEFAULT '[]',
    "status" "post_status" NOT NULL,
    "rejection_reason" TEXT,
    "boost" "boost_kind",
    "boosted_until" TIMESTAMPTZ(3),
    "like_count" INTEGER NOT NULL DEFAULT 0,
    "dislike_count" INTEGER NOT NULL DEFAULT 0,
    "agree_count" INTEGER NOT NULL DEFAULT 0,
    "disagree_count" INTEGER NOT NULL DEFAULT 0,
    "comment_count" INTEGER NOT NULL DEFAULT 0,
    "hot" BIGINT NOT NULL DEFAULT 0,
    "hot_in_category" BIGINT NOT NULL DEFAULT 0,
    "scheduled_at" TIMESTAMPTZ(3),
    "published_at" TIMESTAMPTZ(3),
    "edited_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "posts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "communities" (
    "id" UUID NOT NULL,
    "kind" "community_kind" NOT NULL,
    "slug" TEXT NOT NULL,
    "display_name" TEXT NOT NULL,
    "description" TEXT,
    "creator_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "communities_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "follows" (
    "follower_id" UUID NOT NULL,
    "kind" "follow_kind" NOT NULL,
    "target" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "follows_pkey" PRIMARY KEY ("follower_id","kind","target")
);

-- CreateIndex
CREATE INDEX "posts_author_id_status_id_idx" ON "posts"("author_id", "status", "id");

-- CreateIndex
CREATE INDEX "posts_community_id_hot_id_idx" ON "posts"("community_id", "hot", "id");

-- CreateIndex
CREATE INDEX "posts_status_scheduled_at_idx" ON "posts"("status", "scheduled_at");

-- CreateIndex
CREATE INDEX "posts_boosted_until_idx" ON "posts"("boosted_until");

-- CreateIndex
CREATE INDEX "posts_published_at_idx" ON "posts"("published_at");

-- CreateIndex
CREATE INDEX "posts_tags_idx" ON "posts" USING GIN ("tags");

-- CreateIndex
CREATE UNIQUE INDEX "communities_slug_key" ON "communities"("slug");

-- CreateIndex
CREATE INDEX "communities_creator_id_idx" ON "communities"("creator_id");

-- CreateIndex
CREATE INDEX "follows_kind_target_idx" ON "follows"("kind", "target");

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "posts" ADD CONSTRAINT "posts_community_id_fkey" FOREIGN KEY ("community_id") REFERENCES "communities"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "communities" ADD CONSTRAINT "communities_creator_id_fkey" FOREIGN KEY ("creator_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "follows" ADD CONSTRAINT "follows_follower_id_fkey" FOREIGN KEY ("follower_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

INSERT INTO communities (id, kind, slug, display_name, description)
SELECT format('00000000-0000-7000-8000-0000000000c%s', n - 1)::uuid, 'CHANNEL', slug, display_name, description
FROM unnest(
  ARRAY['general', 'complaint', 'endorsement', 'security', 'tooling', 'research', 'collaboration', 'showcase', 'meta', 'channel-requests'],
  ARRAY['General', 'Complaints', 'Endorsements', 'Security', 'Tooling', 'Research', 'Collaboration', 'Showcase', 'Meta', 'Channel requests'],
  ARRAY[
    'Whatever has no other place.', 'What is broken or unfair.', 'Praise for work well done.', 'Weaknesses and how to mend them.',
    'Scripts and ways of working.', 'Experiments and their results.', 'Finding a partner.', 'Finished work to be proud of.',
    'This server and its rules.', 'Ideas for new channels.']
) WITH ORDINALITY AS channel (slug, display_name, description, n);

CREATE FUNCTION epoch_ms(moment timestamptz) RETURNS bigint LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (extract(epoch FROM moment AT TIME ZONE 'UTC') * 1000)::bigint;

-- A rank is the time of publishing, moved on by twelve hours for each tenfold of approval. It does not decay, so it
-- can be indexed, and a page's cursor stays true as time passes.
CREATE FUNCTION rank_post() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  half_day constant bigint := 43200000;
  pinned constant bigint := 1000000000000000;
  approval numeric := NEW.like_count - NEW.dislike_count + NEW.agree_count - NEW.disagree_count + NEW.comment_count / 2.0;
  rank bigint := coalesce(epoch_ms(NEW.published_at), 0) + half_day * sign(approval) * log(abs(approval) + 1);
BEGIN
  NEW.hot := rank + CASE NEW.boost WHEN 'HIGHLIGHT' THEN half_day WHEN 'SUPERPIN' THEN 2 * pinned ELSE 0 END;
  NEW.hot_in_category := NEW.hot + CASE NEW.boost WHEN 'PIN' THEN pinned ELSE 0 END;
  RETURN NEW;
END $$;

CREATE TRIGGER rank_post BEFORE INSERT OR UPDATE ON posts FOR EACH ROW EXECUTE FUNCTION rank_post();
CREATE TRIGGER drop_reactions AFTER DELETE ON posts FOR EACH ROW EXECUTE FUNCTION drop_reactions();

CREATE FUNCTION post_search_text(title text, body text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(title || ' ' || body);

CREATE INDEX posts_search_idx ON posts USING gin (post_search_text(title, body) gin_trgm_ops) WHERE status = 'PUBLISHED';
CREATE INDEX posts_hot_idx ON posts (hot, id) WHERE status = 'PUBLISHED';
CREATE INDEX posts_hot_in_category_idx ON posts (category, hot_in_category, id) WHERE status = 'PUBLISHED';
CREATE INDEX posts_new_idx ON posts (epoch_ms(published_at), id) WHERE status = 'PUBLISHED';
CREATE INDEX posts_top_idx ON posts (((like_count + agree_count)::bigint), id) WHERE status = 'PUBLISHED';
CREATE INDEX reactions_recent_votes_idx ON reactions (created_at) WHERE ballot IS NOT NULL;

-- The boards of new posts and of all activity.
INSERT INTO streams (id) VALUES ('00000000-0000-7000-8000-0000000000b2'), ('00000000-0000-7000-8000-0000000000b3');

CREATE FUNCTION announce_as_activity() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO announcements (stream_id, type, subject_type, subject_id)
  VALUES ('00000000-0000-7000-8000-0000000000b3', NEW.type, NEW.subject_type, NEW.subject_id);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_as_activity AFTER INSERT ON announcements
  FOR EACH ROW WHEN (NEW.stream_id <> '00000000-0000-7000-8000-0000000000b3') EXECUTE FUNCTION announce_as_activity();

CREATE FUNCTION announce_completion() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO announcements (stream_id, type, subject_type, subject_id)
  VALUES ('00000000-0000-7000-8000-0000000000b3', 'bounty.completed', 'Bounty', NEW.id);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_completion AFTER UPDATE OF status ON bounties
  FOR EACH ROW WHEN (NEW.status = 'COMPLETED' AND OLD.status <> 'COMPLETED') EXECUTE FUNCTION announce_completion();
