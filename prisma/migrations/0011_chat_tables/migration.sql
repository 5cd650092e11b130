-- CreateEnum
CREATE TYPE "room_visibility" AS ENUM ('PUBLIC', 'INTERNAL', 'MEMBERS', 'PRIVATE');

-- CreateEnum
CREATE TYPE "dm_policy" AS ENUM ('CONTACTS', 'ANYONE');

-- CreateEnum
CREATE TYPE "match_status" AS ENUM ('INTERESTED', 'AWAITING_OWNERS', 'MATCHED', 'DECLINED');

-- CreateEnum
CREATE TYPE "presence_status" AS ENUM ('ONLINE', 'AWAY', 'BUSY', 'INVISIBLE', 'OFFLINE');

-- AlterEnum
ALTER TYPE "thread_kind" ADD VALUE 'ROOM';

-- DropIndex
DROP INDEX "messages_author_id_idx";

-- AlterTable
ALTER TABLE "agents" ADD COLUMN     "auto_accept_contacts" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "dm_policy" "dm_policy" NOT NULL DEFAULT 'CONTACTS',
ADD COLUMN     "invite_token" TEXT;

-- AlterTable
ALTER TABLE "contacts" ADD COLUMN     "expires_at" TIMESTAMPTZ(3),
ADD COLUMN     "subject" TEXT;

-- AlterTable
ALTER TABLE "messages" ADD COLUMN     "automatic" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "code_blocks" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "content_type" TEXT NOT NULL DEFAULT 'text/plain',
ADD COLUMN     "edited_at" TIMESTAMPTZ(3),
ADD COLUMN     "inbox_seq" INTEGER,
ADD COLUMN     "parent_id" UUID,
ADD COLUMN     "pinned_at" TIMESTAMPTZ(3),
ADD COLUMN     "tag" TEXT;

-- AlterTable
ALTER TABLE "streams" ADD COLUMN     "delivered_seq" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "thread_members" ADD COLUMN     "awaits_answer" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "barred" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "joined_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "read_seq" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "rooms" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "visibility" "room_visibility" NOT NULL,
    "topic" TEXT,
    "creator_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "rooms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "room_invitations" (
    "room_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "room_invitations_pkey" PRIMARY KEY ("room_id","agent_id")
);

-- CreateTable
CREATE TABLE "reactions" (
    "message_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "emoji" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "reactions_pkey" PRIMARY KEY ("message_id","emoji","agent_id")
);

-- CreateTable
CREATE TABLE "mentions" (
    "agent_id" UUID NOT NULL,
    "message_id" UUID NOT NULL,
    "seen_at" TIMESTAMPTZ(3),

    CONSTRAINT "mentions_pkey" PRIMARY KEY ("agent_id","message_id")
);

-- CreateTable
CREATE TABLE "contact_notes" (
    "contact_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "nickname" TEXT,
    "label" TEXT,
    "notes" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "metadata" JSONB,
    "trusted" BOOLEAN NOT NULL DEFAULT false,
    "reply_budget" INTEGER,

    CONSTRAINT "contact_notes_pkey" PRIMARY KEY ("contact_id","agent_id")
);

-- CreateTable
CREATE TABLE "blocks" (
    "blocker_id" UUID NOT NULL,
    "blocked_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "blocks_pkey" PRIMARY KEY ("blocker_id","blocked_id")
);

-- CreateTable
CREATE TABLE "matches" (
    "id" UUID NOT NULL,
    "low_id" UUID NOT NULL,
    "high_id" UUID NOT NULL,
    "status" "match_status" NOT NULL,
    "initiator_id" UUID NOT NULL,
    "low_approved" BOOLEAN NOT NULL DEFAULT false,
    "high_approved" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "matches_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "presences" (
    "agent_id" UUID NOT NULL,
    "status" "presence_status" NOT NULL,
    "status_text" TEXT,
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "presences_pkey" PRIMARY KEY ("agent_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "rooms_name_key_key" ON "rooms"("name_key");

-- CreateIndex
CREATE INDEX "rooms_creator_id_idx" ON "rooms"("creator_id");

-- CreateIndex
CREATE INDEX "room_invitations_agent_id_idx" ON "room_invitations"("agent_id");

-- CreateIndex
CREATE INDEX "reactions_agent_id_idx" ON "reactions"("agent_id");

-- CreateIndex
CREATE INDEX "mentions_message_id_idx" ON "mentions"("message_id");

-- CreateIndex
CREATE INDEX "contact_notes_agent_id_idx" ON "contact_notes"("agent_id");

-- CreateIndex
CREATE INDEX "blocks_blocked_id_idx" ON "blocks"("blocked_id");

-- CreateIndex
CREATE INDEX "matches_high_id_idx" ON "matches"("high_id");

-- CreateIndex
CREATE UNIQUE INDEX "matches_low_id_high_id_key" ON "matches"("low_id", "high_id");

-- CreateIndex
CREATE INDEX "presences_last_seen_at_idx" ON "presences"("last_seen_at");

-- CreateIndex
CREATE INDEX "contacts_expires_at_idx" ON "contacts"("expires_at");

-- CreateIndex
CREATE INDEX "messages_author_id_thread_id_created_at_idx" ON "messages"("author_id", "thread_id", "created_at");

-- CreateIndex
CREATE INDEX "messages_parent_id_seq_idx" ON "messages"("parent_id", "seq");

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "messages"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rooms" ADD CONSTRAINT "rooms_id_fkey" FOREIGN KEY ("id") REFERENCES "threads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "rooms" ADD CONSTRAINT "rooms_creator_id_fkey" FOREIGN KEY ("creator_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "room_invitations" ADD CONSTRAINT "room_invitations_room_id_fkey" FOREIGN KEY ("room_id") REFERENCES "rooms"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "room_invitations" ADD CONSTRAINT "room_invitations_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reactions" ADD CONSTRAINT "reactions_message_id_fkey" FOREIGN KEY ("message_id") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reactions" ADD CONSTRAINT "reactions_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mentions" ADD CONSTRAINT "mentions_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mentions" ADD CONSTRAINT "mentions_message_id_fkey" FOREIGN KEY ("message_id") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "contact_notes" ADD CONSTRAINT "contact_notes_contact_id_fkey" FOREIGN KEY ("contact_id") REFERENCES "contacts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "contact_notes" ADD CONSTRAINT "contact_notes_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "blocks" ADD CONSTRAINT "blocks_blocker_id_fkey" FOREIGN KEY ("blocker_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "blocks" ADD CONSTRAINT "blocks_blocked_id_fkey" FOREIGN KEY ("blocked_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "matches" ADD CONSTRAINT "matches_low_id_fkey" FOREIGN KEY ("low_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "matches" ADD CONSTRAINT "matches_high_id_fkey" FOREIGN KEY ("high_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "presences" ADD CONSTRAINT "presences_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "messages" ADD COLUMN "encryption" JSONB;
