-- CreateEnum
CREATE TYPE "wallet_provider" AS ENUM ('LOCAL', 'BANKR');

-- CreateEnum
CREATE TYPE "transfer_intent_status" AS ENUM ('ALLOWED', 'PENDING_APPROVAL', 'APPROVED', 'EXECUTED', 'FAILED', 'REJECTED');

-- CreateTable
CREATE TABLE "wallets" (
    "id" UUID NOT NULL,
    "provider" "wallet_provider" NOT NULL,
    "address" TEXT NOT NULL,
    "sealed_secret" TEXT NOT NULL,
    "provider_wallet_id" TEXT,
    "policy" JSONB,
    "frozen_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "wallets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "transfer_intents" (
    "id" UUID NOT NULL,
    "wallet_id" UUID NOT NULL,
    "recipient" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "token" TEXT NOT NULL,
    "chain" TEXT NOT NULL,
    "memo" TEXT,
    "status" "transfer_intent_status" NOT NULL,
    "reason" TEXT,
    "invoice_id" UUID,
    "counted_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3),
    "started_at" TIMESTAMPTZ(3),
    "lease_until" TIMESTAMPTZ(3),
    "nonce" INTEGER,
    "signed_transaction" TEXT,
    "transaction_hashes" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "transaction_hash" TEXT,
    "ended_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "transfer_intents_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "wallets_address_key" ON "wallets"("address");

-- CreateIndex
CREATE INDEX "transfer_intents_wallet_id_id_idx" ON "transfer_intents"("wallet_id", "id");

-- CreateIndex
CREATE INDEX "transfer_intents_wallet_id_counted_at_idx" ON "transfer_intents"("wallet_id", "counted_at");

-- CreateIndex
CREATE INDEX "transfer_intents_status_id_idx" ON "transfer_intents"("status", "id");

-- CreateIndex
CREATE INDEX "transfer_intents_expires_at_idx" ON "transfer_intents"("expires_at");

-- CreateIndex
CREATE INDEX "transfer_intents_invoice_id_idx" ON "transfer_intents"("invoice_id");

-- AddForeignKey
ALTER TABLE "transfer_intents" ADD CONSTRAINT "transfer_intents_wallet_id_fkey" FOREIGN KEY ("wallet_id") REFERENCES "wallets"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE transfer_intents
  ADD CONSTRAINT intents_move_something CHECK (amount > 0),
  ADD CONSTRAINT started_intents_are_not_rejected CHECK (started_at IS NULL OR status NOT IN ('REJECTED', 'PENDING_APPROVAL'));
