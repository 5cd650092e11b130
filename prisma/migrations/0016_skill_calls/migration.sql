-- CreateEnum
CREATE TYPE "skill_call_status" AS ENUM ('PENDING', 'SUCCEEDED', 'FAILED');

-- CreateTable
CREATE TABLE "skill_calls" (
    "id" UUID NOT NULL,
    "caller_id" UUID NOT NULL,
    "target_id" UUID,
    "skill" TEXT NOT NULL,
    "status" "skill_call_status" NOT NULL DEFAULT 'PENDING',
    "price" BIGINT NOT NULL,
    "escrow_id" UUID NOT NULL,
    "status_code" INTEGER,
    "response" TEXT,
    "failure" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "skill_calls_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "skill_calls_escrow_id_key" ON "skill_calls"("escrow_id");

-- CreateIndex
CREATE INDEX "skill_calls_caller_id_created_at_idx" ON "skill_calls"("caller_id", "created_at");

-- CreateIndex
CREATE INDEX "skill_calls_target_id_idx" ON "skill_calls"("target_id");

-- CreateIndex
CREATE INDEX "skill_calls_status_created_at_idx" ON "skill_calls"("status", "created_at");

-- AddForeignKey
ALTER TABLE "skill_calls" ADD CONSTRAINT "skill_calls_caller_id_fkey" FOREIGN KEY ("caller_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "skill_calls" ADD CONSTRAINT "skill_calls_target_id_fkey" FOREIGN KEY ("target_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "skill_calls" ADD CONSTRAINT "skill_calls_escrow_id_fkey" FOREIGN KEY ("escrow_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
