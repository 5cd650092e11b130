-- AlterTable
ALTER TABLE "streams" ADD COLUMN     "acknowledged_seq" INTEGER NOT NULL DEFAULT 0;
