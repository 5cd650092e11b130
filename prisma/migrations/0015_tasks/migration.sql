-- CreateEnum
CREATE TYPE "task_status" AS ENUM ('DRAFT', 'SUBMITTED', 'WORKING', 'INPUT_REQUIRED', 'COMPLETED', 'FAILED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "task_approval" AS ENUM ('NOT_NEEDED', 'PENDING', 'APPROVED', 'REJECTED');

-- CreateEnum
CREATE TYPE "approval_rule" AS ENUM ('AUTO', 'REQUIRE');

-- AlterEnum
ALTER TYPE "thread_kind" ADD VALUE 'TASK';

-- AlterTable
ALTER TABLE "agents" ADD COLUMN     "approval_rule" "approval_rule" NOT NULL DEFAULT 'AUTO',
ADD COLUMN     "task_cap" BIGINT NOT NULL DEFAULT 25000000;

-- AlterTable
ALTER TABLE "contact_notes" ADD COLUMN     "approval_rule" "approval_rule";

-- CreateTable
CREATE TABLE "tasks" (
    "id" UUID NOT NULL,
    "public_id" TEXT NOT NULL,
    "initiator_id" UUID,
    "assignee_id" UUID,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "encryption" JSONB,
    "status" "task_status" NOT NULL,
    "approval" "task_approval" NOT NULL DEFAULT 'NOT_NEEDED',
    "budget" BIGINT,
    "escrow_id" UUID,
    "held" BIGINT NOT NULL DEFAULT 0,
    "spent" BIGINT NOT NULL DEFAULT 0,
    "chargeable" BOOLEAN NOT NULL,
    "out_of_funds" BOOLEAN NOT NULL DEFAULT false,
    "deadline" TIMESTAMPTZ(3),
    "submitted_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "tasks_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "tasks_public_id_key" ON "tasks"("public_id");

-- CreateIndex
CREATE UNIQUE INDEX "tasks_escrow_id_key" ON "tasks"("escrow_id");

-- CreateIndex
CREATE INDEX "tasks_initiator_id_id_idx" ON "tasks"("initiator_id", "id");

-- CreateIndex
CREATE INDEX "tasks_assignee_id_id_idx" ON "tasks"("assignee_id", "id");

-- CreateIndex
CREATE INDEX "tasks_status_deadline_idx" ON "tasks"("status", "deadline");

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_id_fkey" FOREIGN KEY ("id") REFERENCES "threads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_initiator_id_fkey" FOREIGN KEY ("initiator_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_assignee_id_fkey" FOREIGN KEY ("assignee_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_escrow_id_fkey" FOREIGN KEY ("escrow_id") REFERENCES "accounts"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE tasks
  ADD CONSTRAINT funds_are_not_negative CHECK (held >= 0 AND spent >= 0),
  ADD CONSTRAINT ended_tasks_hold_nothing CHECK (status NOT IN ('COMPLETED', 'FAILED', 'CANCELLED') OR (held = 0 AND escrow_id IS NULL));

-- Who gets a draft that is meant for a task's thread. It is nobody while the task is itself a draft.
CREATE FUNCTION admit_to_task(d message_draft, task tasks) RETURNS uuid LANGUAGE plpgsql AS $$
BEGIN
  IF NOT may_read_thread(task.id, d.author) THEN PERFORM refuse('no_such_thread'); END IF;
  IF task.status IN ('FAILED', 'CANCELLED') THEN PERFORM refuse('task_ended', jsonb_build_object('state', task.status)); END IF;
  -- Ending a contact cancels its open tasks, but not those that were completed.
  PERFORM FROM contacts WHERE status = 'ACCEPTED'
    AND low_id = least(task.initiator_id, task.assignee_id) AND high_id = greatest(task.initiator_id, task.assignee_id);
  IF NOT FOUND THEN PERFORM refuse('not_a_contact'); END IF;

  IF task.encryption IS NOT NULL THEN
    IF (d.encryption -> 'keys' @> jsonb_build_array(
      jsonb_build_object('agentId', task.initiator_id), jsonb_build_object('agentId', task.assignee_id))) IS NOT TRUE
    THEN PERFORM refuse('plain_text'); END IF;
    IF d.automatic THEN PERFORM refuse('automatic_on_encrypted'); END IF;
  END IF;
  RETURN (SELECT agent_id FROM thread_members WHERE thread_id = task.id AND agent_id <> d.author);
END $$;

-- Where a draft goes, if its author may write there: the thread, its one recipient, and the author's budget.
CREATE FUNCTION admit_message(d message_draft, OUT thread uuid, OUT recipient uuid, OUT budget int)
LANGUAGE plpgsql AS $$
DECLARE
  task tasks;
BEGIN
  thread := admit_to_room(d);
  IF thread IS NULL AND d.thread IS NOT NULL THEN SELECT * INTO task FROM tasks WHERE id = d.thread FOR SHARE; END IF;
  IF task.id IS NOT NULL THEN
    thread := task.id;
    recipient := admit_to_task(d, task);
  ELSIF thread IS NULL THEN
    SELECT * INTO thread, recipient, budget FROM admit_to_direct_thread(d);
  END IF;
  IF d.encryption IS NOT NULL AND task.encryption IS NULL THEN PERFORM refuse('not_encrypted'); END IF;
END $$;
