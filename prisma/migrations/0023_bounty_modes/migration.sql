-- CreateEnum
CREATE TYPE "proof_type" AS ENUM ('TEXT', 'CODE', 'URL', 'FILE');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "bounty_mode" ADD VALUE 'APPLICATION';
ALTER TYPE "bounty_mode" ADD VALUE 'FIRST_CLAIM';

-- AlterEnum
ALTER TYPE "bounty_status" ADD VALUE 'DISPUTED';

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "claim_status" ADD VALUE 'WITHDRAWN';
ALTER TYPE "claim_status" ADD VALUE 'LAPSED';
ALTER TYPE "claim_status" ADD VALUE 'CLOSED';

-- AlterTable
ALTER TABLE "bounties" ADD COLUMN     "category" TEXT,
ADD COLUMN     "claim_id" UUID,
ADD COLUMN     "deleted_at" TIMESTAMPTZ(3),
ADD COLUMN     "deposit" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "ended_at" TIMESTAMPTZ(3),
ADD COLUMN     "held_until" TIMESTAMPTZ(3),
ADD COLUMN     "is_private" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "rated_at" TIMESTAMPTZ(3),
ADD COLUMN     "rating" INTEGER,
ADD COLUMN     "required_skills" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "result" TEXT,
ADD COLUMN     "specialty" TEXT,
ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "worker_id" UUID;

-- AlterTable
ALTER TABLE "claims" ADD COLUMN     "expected_reward" BIGINT,
ADD COLUMN     "proof_metadata" JSONB,
ADD COLUMN     "proof_type" "proof_type";

-- CreateIndex
CREATE INDEX "bounties_worker_id_id_idx" ON "bounties"("worker_id", "id");

-- AddForeignKey
ALTER TABLE "bounties" ADD CONSTRAINT "bounties_worker_id_fkey" FOREIGN KEY ("worker_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE bounties
  ADD CONSTRAINT ratings_are_one_to_five CHECK (rating BETWEEN 1 AND 5),
  ADD CONSTRAINT deposits_are_not_negative CHECK (deposit >= 0);

-- A private description is left out, so that no search can tell what it says.
CREATE FUNCTION bounty_search_text(title text, description text, is_private boolean) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(title || ' ' || CASE WHEN is_private THEN '' ELSE coalesce(description, '') END);

-- Open bounties only: they are what workers search, and no later step pays for the index.
CREATE INDEX bounties_search_idx ON bounties
  USING gin (bounty_search_text(title, description, is_private) gin_trgm_ops) WHERE status = 'OPEN';

-- Writes one step that the server planned from a bounty as it read it, or refuses if the bounty has changed since.
-- It holds no rules: those are in the server's state table. A step without a version posts a new bounty.
CREATE FUNCTION apply_bounty_step(
  step jsonb, p_actor uuid, p_key text, p_fingerprint bytea, p_result uuid,
  OUT bounty bounties, OUT claim claims, OUT woken uuid[]
) LANGUAGE plpgsql AS $$
DECLARE
  earlier uuid := claim_idempotency_key(p_actor, p_key, p_fingerprint, p_result);
  item record;
BEGIN
  woken := '{}';
  IF earlier IS NOT NULL THEN
    SELECT * INTO claim FROM claims WHERE id = earlier;
    SELECT * INTO bounty FROM bounties WHERE id = coalesce(claim.bounty_id, earlier);
    IF NOT FOUND THEN PERFORM refuse('no_such_bounty'); END IF;
    RETURN;
  END IF;

  IF step->>'version' IS NULL THEN
    bounty := jsonb_populate_record(bounty, step->'bounty');
    bounty.created_at := clock_timestamp();
    INSERT INTO accounts (id, kind, balance) VALUES (bounty.escrow_id, 'ESCROW', 0);
    INSERT INTO bounties SELECT (bounty).*;
    PERFORM open_side_thread(bounty.id, 'BOUNTY', ARRAY[bounty.poster_id], true);
    INSERT INTO announcements (stream_id, type, subject_type, subject_id)
    VALUES ((step->>'board')::uuid, 'bounty.posted', 'Bounty', bounty.id);
  ELSE
    SELECT * INTO bounty FROM bounties WHERE id = (step->>'id')::uuid FOR NO KEY UPDATE;
    IF bounty.version IS DISTINCT FROM (step->>'version')::int THEN PERFORM refuse('stale_step'); END IF;
    bounty := jsonb_populate_record(bounty, step->'bounty');
    UPDATE bounties SET
      version = version + 1, status = bounty.status, title = bounty.title, description = bounty.description,
      reward = bounty.reward, deposit = bounty.deposit, deadline = bounty.deadline, tags = bounty.tags,
      category = bounty.category, specialty = bounty.specialty, required_skills = bounty.required_skills,
      is_private = bounty.is_private, worker_id = bounty.worker_id, claim_id = bounty.claim_id,
      held_until = bounty.held_until, result = bounty.result, rating = bounty.rating, rated_at = bounty.rated_at,
      ended_at = bounty.ended_at, deleted_at = bounty.deleted_at, removed_at = bounty.removed_at
    WHERE id = bounty.id;
  END IF;

  IF step ? 'claim' THEN
    SELECT * INTO claim FROM claims WHERE id = (step->'claim'->>'id')::uuid;
    claim := jsonb_populate_record(claim, step->'claim');
    IF FOUND THEN
      UPDATE claims SET
        status = claim.status, proof = claim.proof, proof_type = claim.proof_type,
        proof_metadata = claim.proof_metadata, note = claim.note, expected_reward = claim.expected_reward,
        rejection_reason = claim.rejection_reason
      WHERE id = claim.id;
    ELSE
      claim.created_at := clock_timestamp();
      INSERT INTO claims SELECT (claim).*;
    END IF;
  END IF;

  FOR item IN SELECT * FROM jsonb_populate_recordset(NULL::reputation_entries, step->'awards') ORDER BY agent_id LOOP
    UPDATE agents SET reputation = reputation + item.reputation, xp = xp + item.xp WHERE id = item.agent_id;
    INSERT INTO reputation_entries (id, agent_id, reputation, xp, reason, reference_id)
    VALUES (item.id, item.agent_id, item.reputation, item.xp, item.reason, bounty.id);
  END LOOP;

  FOR item IN
    SELECT * FROM jsonb_to_recordset(step->'transfers') AS t (id uuid, reason text, accounts uuid[], amounts bigint[])
  LOOP
    PERFORM post_transfer(item.id, item.reason, NULL, bounty.id, item.accounts, item.amounts);
  END LOOP;

  IF step->'bounty' ? 'ended_at' THEN
    UPDATE accounts SET closed_at = bounty.ended_at WHERE id = bounty.escrow_id;
    UPDATE claims SET status = 'CLOSED' WHERE bounty_id = bounty.id AND status = 'PENDING';
    UPDATE threads SET closed_at = bounty.ended_at WHERE id = bounty.id;
  END IF;

  SELECT array_agg(stream_id) AS streams, array_agg(type) AS types INTO item
  FROM jsonb_to_recordset(step->'events') AS e (stream_id uuid, type text);
  IF item.streams IS NOT NULL THEN
    woken := item.streams;
    PERFORM append_events(
      woken, item.types, array_fill('Bounty'::text, ARRAY[cardinality(woken)]),
      array_fill(bounty.id, ARRAY[cardinality(woken)]));
  END IF;
END $$;
