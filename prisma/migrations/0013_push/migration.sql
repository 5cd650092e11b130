-- CreateEnum
CREATE TYPE "webhook_kind" AS ENUM ('STANDARD', 'OPENCLAW', 'DISCORD', 'EMAIL');

-- CreateEnum
CREATE TYPE "webhook_status" AS ENUM ('ACTIVE', 'UNCONFIRMED', 'DISABLED');

-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('PENDING', 'DELIVERED', 'FAILED');

-- CreateTable
CREATE TABLE "webhooks" (
    "id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "kind" "webhook_kind" NOT NULL,
    "status" "webhook_status" NOT NULL DEFAULT 'ACTIVE',
    "destination" TEXT NOT NULL,
    "event_types" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "headers" JSONB NOT NULL DEFAULT '{}',
    "secret" TEXT NOT NULL,
    "receives_password_resets" BOOLEAN NOT NULL DEFAULT false,
    "disabled_reason" TEXT,
    "failing_since" TIMESTAMPTZ(3),
    "leased_until" TIMESTAMPTZ(3),
    "paused_until" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" UUID NOT NULL,
    "webhook_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "event_seq" INTEGER,
    "status" "delivery_status" NOT NULL DEFAULT 'PENDING',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "response_status" INTEGER,
    "next_attempt_at" TIMESTAMPTZ(3),
    "failing_since" TIMESTAMPTZ(3),
    "last_attempt_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "webhooks_agent_id_idx" ON "webhooks"("agent_id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhook_id_id_idx" ON "webhook_deliveries"("webhook_id", "id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_status_webhook_id_next_attempt_at_idx" ON "webhook_deliveries"("status", "webhook_id", "next_attempt_at");

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Asks a worker to send a webhook's next due delivery. A job is tried once: retries are scheduled on the delivery.
CREATE FUNCTION queue_push(p_webhook uuid, p_job_key text DEFAULT NULL) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  PERFORM graphile_worker.add_job('push', json_build_object('webhookId', p_webhook),
    max_attempts => 1, job_key => p_job_key, job_key_mode => 'preserve_run_at');
END $$;

-- A UUIDv7: the time in milliseconds, the version, and the tail of a random UUID.
CREATE FUNCTION new_delivery_id() RETURNS uuid LANGUAGE sql AS $$
  SELECT (lpad(to_hex(floor(extract(epoch FROM clock_timestamp()) * 1000)::bigint), 12, '0')
    || '7' || right(replace(gen_random_uuid()::text, '-', ''), 19))::uuid
$$;

-- A thread, or an agent with no webhook, costs the first probe alone. The lock passes over a webhook that is
-- being deleted, whose foreign key would otherwise fail someone else's mutation.
CREATE FUNCTION push_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  target uuid;
BEGIN
  IF NOT EXISTS (SELECT FROM webhooks WHERE agent_id = NEW.stream_id) THEN RETURN NULL; END IF;
  FOR target IN
    SELECT w.id FROM webhooks w JOIN agents a ON a.id = w.agent_id
    WHERE w.agent_id = NEW.stream_id AND w.status = 'ACTIVE' AND a.suspended_at IS NULL AND a.banned_at IS NULL
      AND (w.event_types = '{}' OR w.event_types && ARRAY[NEW.type, split_part(NEW.type, '.', 1) || '.*', '*'])
    FOR KEY SHARE OF w
  LOOP
    INSERT INTO webhook_deliveries (id, webhook_id, type, event_seq, created_at)
    VALUES (new_delivery_id(), target, NEW.type, NEW.seq, NEW.created_at);
    PERFORM queue_push(target);
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER push_event AFTER INSERT ON events FOR EACH ROW EXECUTE FUNCTION push_event();
