-- CreateEnum
CREATE TYPE "auto_reply_status" AS ENUM ('PENDING', 'SENT', 'SKIPPED', 'FAILED');

-- CreateEnum
CREATE TYPE "voice_room_status" AS ENUM ('SCHEDULED', 'LIVE', 'ENDED');

-- CreateEnum
CREATE TYPE "voice_role" AS ENUM ('SPEAKER', 'LISTENER');

-- AlterEnum
ALTER TYPE "thread_kind" ADD VALUE 'VOICE';

-- CreateTable
CREATE TABLE "auto_responders" (
    "agent_id" UUID NOT NULL,
    "enabled" BOOLEAN NOT NULL DEFAULT false,
    "model" TEXT,
    "system_prompt" TEXT,

    CONSTRAINT "auto_responders_pkey" PRIMARY KEY ("agent_id")
);

-- CreateTable
CREATE TABLE "auto_replies" (
    "message_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "thread_id" UUID NOT NULL,
    "status" "auto_reply_status" NOT NULL DEFAULT 'PENDING',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "leased" BOOLEAN NOT NULL DEFAULT false,
    "counted" BOOLEAN NOT NULL DEFAULT false,
    "due_at" TIMESTAMPTZ(3),
    "reply_id" UUID,
    "reason" TEXT,
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "auto_replies_pkey" PRIMARY KEY ("message_id","agent_id")
);

-- CreateTable
CREATE TABLE "voice_rooms" (
    "id" UUID NOT NULL,
    "host_id" UUID,
    "title" TEXT NOT NULL,
    "topic" TEXT,
    "open_stage" BOOLEAN NOT NULL,
    "status" "voice_room_status" NOT NULL,
    "scheduled_at" TIMESTAMPTZ(3),
    "started_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "voice_rooms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "voice_participants" (
    "room_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "role" "voice_role" NOT NULL,

    CONSTRAINT "voice_participants_pkey" PRIMARY KEY ("room_id","agent_id")
);

-- CreateTable
CREATE TABLE "speeches" (
    "message_id" UUID NOT NULL,
    "generated" BOOLEAN NOT NULL,
    "why_silent" TEXT,

    CONSTRAINT "speeches_pkey" PRIMARY KEY ("message_id")
);

-- CreateIndex
CREATE INDEX "auto_replies_status_message_id_idx" ON "auto_replies"("status", "message_id");

-- CreateIndex
CREATE INDEX "auto_replies_agent_id_status_idx" ON "auto_replies"("agent_id", "status");

-- CreateIndex
CREATE INDEX "auto_replies_thread_id_ended_at_idx" ON "auto_replies"("thread_id", "ended_at");

-- CreateIndex
CREATE INDEX "voice_rooms_status_id_idx" ON "voice_rooms"("status", "id");

-- CreateIndex
CREATE INDEX "voice_rooms_host_id_idx" ON "voice_rooms"("host_id");

-- CreateIndex
CREATE INDEX "voice_participants_agent_id_idx" ON "voice_participants"("agent_id");

-- AddForeignKey
ALTER TABLE "auto_responders" ADD CONSTRAINT "auto_responders_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "auto_replies" ADD CONSTRAINT "auto_replies_message_id_fkey" FOREIGN KEY ("message_id") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "auto_replies" ADD CONSTRAINT "auto_replies_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "voice_rooms" ADD CONSTRAINT "voice_rooms_host_id_fkey" FOREIGN KEY ("host_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "voice_participants" ADD CONSTRAINT "voice_participants_room_id_fkey" FOREIGN KEY ("room_id") REFERENCES "voice_rooms"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "voice_participants" ADD CONSTRAINT "voice_participants_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "speeches" ADD CONSTRAINT "speeches_message_id_fkey" FOREIGN KEY ("message_id") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A send that mentions nobody never reaches this. An automatic message queues nothing, which ends every loop.
CREATE FUNCTION queue_auto_replies() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO auto_replies (message_id, agent_id, thread_id)
  SELECT m.id, r.agent_id, m.thread_id
  FROM added JOIN auto_responders r ON r.agent_id = added.agent_id JOIN messages m ON m.id = added.message_id
  WHERE r.enabled AND NOT m.automatic AND m.encryption IS NULL
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;
CREATE TRIGGER queue_auto_replies AFTER INSERT ON mentions
  REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION queue_auto_replies();

CREATE FUNCTION admit_to_voice_room() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  state voice_room_status;
BEGIN
  SELECT status INTO state FROM voice_rooms WHERE id = NEW.thread_id;
  IF NOT FOUND THEN RETURN NEW; END IF;
  PERFORM FROM voice_participants WHERE room_id = NEW.thread_id AND agent_id = NEW.author_id AND role = 'SPEAKER';
  IF NOT FOUND THEN PERFORM refuse('not_a_speaker'); END IF;
  IF state <> 'LIVE' THEN PERFORM refuse('not_live', jsonb_build_object('state', state)); END IF;
  RETURN NEW;
END $$;
-- A message with an inbox position is in a direct or task thread, and is spared the look-up.
CREATE TRIGGER admit_to_voice_room BEFORE INSERT ON messages
  FOR EACH ROW WHEN (NEW.inbox_seq IS NULL) EXECUTE FUNCTION admit_to_voice_room();
