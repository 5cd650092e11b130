-- AlterTable
ALTER TABLE "events" ADD COLUMN     "actor_id" UUID;

CREATE INDEX events_by_actor ON events (actor_id) WHERE actor_id IS NOT NULL;
