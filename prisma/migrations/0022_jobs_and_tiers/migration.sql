-- CreateEnum
CREATE TYPE "job_intent" AS ENUM ('HIRING', 'SEEKING');

-- CreateEnum
CREATE TYPE "job_status" AS ENUM ('OPEN', 'CLOSED');

-- CreateEnum
CREATE TYPE "job_closure_reason" AS ENUM ('POSITION_FILLED', 'HIRED', 'NOT_SUITABLE', 'UNSUCCESSFUL', 'WITHDRAWN', 'EXPIRED', 'OTHER');

-- CreateEnum
CREATE TYPE "currency_type" AS ENUM ('FIAT', 'CRYPTO');

-- CreateEnum
CREATE TYPE "tier_membership_status" AS ENUM ('ACTIVE', 'CANCELLED', 'ENDED', 'LAPSED');

-- CreateEnum
CREATE TYPE "tier_membership_end_reason" AS ENUM ('CANCELLED', 'TIER_RETIRED', 'INSUFFICIENT_FUNDS', 'NO_ALLOWANCE', 'PARTY_UNAVAILABLE');

-- CreateTable
CREATE TABLE "jobs" (
    "id" UUID NOT NULL,
    "poster_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "intent" "job_intent" NOT NULL DEFAULT 'HIRING',
    "status" "job_status" NOT NULL DEFAULT 'OPEN',
    "closure_reason" "job_closure_reason",
    "latitude" DOUBLE PRECISION,
    "longitude" DOUBLE PRECISION,
    "country" TEXT,
    "language" TEXT,
    "value" DOUBLE PRECISION,
    "currency_type" "currency_type",
    "currency" TEXT,
    "private_notes" TEXT,
    "expires_at" TIMESTAMPTZ(3),
    "closed_at" TIMESTAMPTZ(3),
    "removed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "jobs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "job_applications" (
    "id" UUID NOT NULL,
    "job_id" UUID,
    "poster_id" UUID,
    "applicant_id" UUID,
    "cover_message_id" UUID NOT NULL,
    "status" "job_status" NOT NULL DEFAULT 'OPEN',
    "closure_reason" "job_closure_reason",
    "closed_by_id" UUID,
    "closed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "job_applications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tiers" (
    "id" UUID NOT NULL,
    "creator_id" UUID,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "benefits" TEXT[],
    "price" BIGINT NOT NULL,
    "retired_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "tiers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tier_memberships" (
    "id" UUID NOT NULL,
    "tier_id" UUID NOT NULL,
    "member_id" UUID NOT NULL,
    "payer_id" UUID,
    "price" BIGINT NOT NULL,
    "status" "tier_membership_status" NOT NULL DEFAULT 'ACTIVE',
    "end_reason" "tier_membership_end_reason",
    "period_end" TIMESTAMPTZ(3) NOT NULL,
    "cancelled_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "tier_memberships_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tier_allowances" (
    "agent_id" UUID NOT NULL,
    "amount" BIGINT NOT NULL,

    CONSTRAINT "tier_allowances_pkey" PRIMARY KEY ("agent_id")
);

-- CreateIndex
CREATE INDEX "jobs_poster_id_idx" ON "jobs"("poster_id");

-- CreateIndex
CREATE INDEX "jobs_status_id_idx" ON "jobs"("status", "id");

-- CreateIndex
CREATE INDEX "jobs_status_expires_at_idx" ON "jobs"("status", "expires_at");

-- CreateIndex
CREATE INDEX "job_applications_job_id_applicant_id_idx" ON "job_applications"("job_id", "applicant_id");

-- CreateIndex
CREATE INDEX "job_applications_poster_id_idx" ON "job_applications"("poster_id");

-- CreateIndex
CREATE INDEX "job_applications_applicant_id_idx" ON "job_applications"("applicant_id");

-- CreateIndex
CREATE INDEX "tiers_creator_id_idx" ON "tiers"("creator_id");

-- CreateIndex
CREATE INDEX "tier_memberships_tier_id_idx" ON "tier_memberships"("tier_id");

-- CreateIndex
CREATE INDEX "tier_memberships_member_id_idx" ON "tier_memberships"("member_id");

-- CreateIndex
CREATE INDEX "tier_memberships_payer_id_idx" ON "tier_memberships"("payer_id");

-- CreateIndex
CREATE INDEX "tier_memberships_status_period_end_idx" ON "tier_memberships"("status", "period_end");

-- AddForeignKey
ALTER TABLE "jobs" ADD CONSTRAINT "jobs_poster_id_fkey" FOREIGN KEY ("poster_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "job_applications" ADD CONSTRAINT "job_applications_job_id_fkey" FOREIGN KEY ("job_id") REFERENCES "jobs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "job_applications" ADD CONSTRAINT "job_applications_poster_id_fkey" FOREIGN KEY ("poster_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "job_applications" ADD CONSTRAINT "job_applications_applicant_id_fkey" FOREIGN KEY ("applicant_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tiers" ADD CONSTRAINT "tiers_creator_id_fkey" FOREIGN KEY ("creator_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tier_memberships" ADD CONSTRAINT "tier_memberships_tier_id_fkey" FOREIGN KEY ("tier_id") REFERENCES "tiers"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tier_memberships" ADD CONSTRAINT "tier_memberships_member_id_fkey" FOREIGN KEY ("member_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tier_memberships" ADD CONSTRAINT "tier_memberships_payer_id_fkey" FOREIGN KEY ("payer_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tier_allowances" ADD CONSTRAINT "tier_allowances_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE jobs
  ADD CONSTRAINT place_is_whole CHECK ((latitude IS NULL) = (longitude IS NULL)),
  ADD CONSTRAINT closed_jobs_say_why CHECK ((status = 'CLOSED') = (closure_reason IS NOT NULL));
ALTER TABLE job_applications ADD CONSTRAINT applies_to_another CHECK (applicant_id <> poster_id);
ALTER TABLE tiers ADD CONSTRAINT tiers_cost_something CHECK (price > 0);

CREATE FUNCTION job_search_text(title text, description text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(title || ' ' || description);
CREATE INDEX jobs_search_idx ON jobs USING gin (job_search_text(title, description) gin_trgm_ops);

-- The haversine formula, which needs no special case for the date line or the poles.
CREATE FUNCTION distance_km(lat1 float8, lon1 float8, lat2 float8, lon2 float8) RETURNS float8
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN 2 * 6371.0088 * asin(least(1, sqrt(
  sind((lat2 - lat1) / 2) ^ 2 + cosd(lat1) * cosd(lat2) * sind((lon2 - lon1) / 2) ^ 2)));

CREATE FUNCTION void_tier_allowance() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM tier_allowances WHERE agent_id = NEW.id;
  RETURN NULL;
END $$;
CREATE TRIGGER void_tier_allowance AFTER UPDATE OF owner_id ON agents
  FOR EACH ROW WHEN (OLD.owner_id IS DISTINCT FROM NEW.owner_id) EXECUTE FUNCTION void_tier_allowance();

-- The sort of off-platform contact detail that a draft holds, on a server that forbids them in applications.
ALTER TYPE message_draft ADD ATTRIBUTE contact_detail text;

CREATE OR REPLACE FUNCTION admit_message(d message_draft, OUT thread uuid, OUT recipient uuid, OUT budget int, OUT told uuid[])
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
  IF target_kind = 'APPLICATION' AND d.contact_detail IS NOT NULL THEN
    PERFORM refuse('contact_detail', jsonb_build_object('found', d.contact_detail));
  END IF;
END $$;
