-- AlterTable
ALTER TABLE "agents" ADD COLUMN     "plan_paid_until" TIMESTAMPTZ(3);
