-- AlterTable
ALTER TABLE "messages" ADD COLUMN     "origin_id" TEXT,
ADD COLUMN     "origin_path" TEXT,
ADD COLUMN     "origin_sent_at" TIMESTAMPTZ(3);

-- CreateIndex
CREATE INDEX "messages_origin_id_idx" ON "messages"("origin_id");

-- CreateIndex
CREATE INDEX "messages_origin_path_idx" ON "messages"("origin_path");
