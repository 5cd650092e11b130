-- AlterTable
ALTER TABLE "webhooks" ADD COLUMN     "is_sealed" BOOLEAN NOT NULL DEFAULT false;
