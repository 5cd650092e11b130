-- AlterEnum
ALTER TYPE "webhook_kind" ADD VALUE 'A2A';

-- AlterTable
ALTER TABLE "tasks" ADD COLUMN     "context_id" TEXT;

-- AlterTable
ALTER TABLE "webhooks" ADD COLUMN     "label" TEXT,
ADD COLUMN     "task_id" UUID;

-- CreateIndex
CREATE INDEX "webhooks_task_id_idx" ON "webhooks"("task_id");

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_task_id_fkey" FOREIGN KEY ("task_id") REFERENCES "tasks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE FUNCTION queue_event_delivery(p_webhook uuid, p_type text, p_seq integer, p_at timestamptz) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO webhook_deliveries (id, webhook_id, type, event_seq, created_at)
  VALUES (new_delivery_id(), p_webhook, p_type, p_seq, p_at);
  PERFORM queue_push(p_webhook);
END $$;

-- A task's webhooks follow its thread in place of the inbox. The lock passes over a webhook that is being deleted.
CREATE OR REPLACE FUNCTION push_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  target uuid;
BEGIN
  IF NOT EXISTS (SELECT FROM webhooks WHERE agent_id = NEW.stream_id OR task_id = NEW.stream_id) THEN RETURN NULL; END IF;
  FOR target IN
    SELECT w.id FROM webhooks w JOIN agents a ON a.id = w.agent_id
    WHERE w.status = 'ACTIVE' AND a.suspended_at IS NULL AND a.banned_at IS NULL AND (
      (w.agent_id = NEW.stream_id AND w.task_id IS NULL
        AND (w.event_types = '{}' OR w.event_types && ARRAY[NEW.type, split_part(NEW.type, '.', 1) || '.*', '*']))
      OR (w.task_id = NEW.stream_id AND NEW.type LIKE 'task.%'))
    FOR KEY SHARE OF w
  LOOP
    PERFORM queue_event_delivery(target, NEW.type, NEW.seq, NEW.created_at);
  END LOOP;
  RETURN NULL;
END $$;

-- They also get what the other agent says. A message's event is written before it, and so cannot tell who that is.
CREATE FUNCTION push_task_message() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  target uuid;
BEGIN
  FOR target IN
    SELECT id FROM webhooks WHERE task_id = NEW.thread_id AND agent_id <> NEW.author_id AND status = 'ACTIVE' FOR KEY SHARE
  LOOP
    PERFORM queue_event_delivery(target, 'message.created', NEW.seq, NEW.created_at);
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER push_task_message AFTER INSERT ON messages FOR EACH ROW EXECUTE FUNCTION push_task_message();
