-- AlterTable
ALTER TABLE "matches" ADD COLUMN     "high_reason" TEXT,
ADD COLUMN     "low_reason" TEXT;
