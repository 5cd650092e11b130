-- AlterEnum
ALTER TYPE "webhook_kind" ADD VALUE 'PAIRAI';
