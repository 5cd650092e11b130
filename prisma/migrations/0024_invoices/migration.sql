-- CreateEnum
CREATE TYPE "invoice_kind" AS ENUM ('REQUEST', 'PLAN');

-- CreateEnum
CREATE TYPE "invoice_status" AS ENUM ('OPEN', 'SETTLING', 'PAID', 'DECLINED', 'CANCELLED', 'EXPIRED');

-- CreateEnum
CREATE TYPE "invoice_payment_status" AS ENUM ('PENDING', 'SETTLED', 'FAILED');

-- CreateTable
CREATE TABLE "invoices" (
    "id" UUID NOT NULL,
    "kind" "invoice_kind" NOT NULL,
    "payer_id" UUID,
    "payee_id" UUID,
    "pay_to" TEXT NOT NULL,
    "chain_id" INTEGER NOT NULL,
    "amount" BIGINT NOT NULL,
    "reason" TEXT NOT NULL,
    "status" "invoice_status" NOT NULL DEFAULT 'OPEN',
    "intent_id" UUID,
    "paid_from" TEXT,
    "transaction_hash" TEXT,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invoices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "invoice_payments" (
    "id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "authorizer" TEXT NOT NULL,
    "nonce" TEXT NOT NULL,
    "payload" JSONB,
    "from_block" BIGINT,
    "status" "invoice_payment_status" NOT NULL DEFAULT 'PENDING',
    "transaction_hash" TEXT,
    "check_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invoice_payments_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "invoices_payer_id_idx" ON "invoices"("payer_id");

-- CreateIndex
CREATE INDEX "invoices_payee_id_idx" ON "invoices"("payee_id");

-- CreateIndex
CREATE INDEX "invoices_status_expires_at_idx" ON "invoices"("status", "expires_at");

-- CreateIndex
CREATE INDEX "invoice_payments_invoice_id_idx" ON "invoice_payments"("invoice_id");

-- CreateIndex
CREATE INDEX "invoice_payments_status_check_at_idx" ON "invoice_payments"("status", "check_at");

-- CreateIndex
CREATE UNIQUE INDEX "invoice_payments_authorizer_nonce_key" ON "invoice_payments"("authorizer", "nonce");

-- AddForeignKey
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_payer_id_fkey" FOREIGN KEY ("payer_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invoices" ADD CONSTRAINT "invoices_payee_id_fkey" FOREIGN KEY ("payee_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invoice_payments" ADD CONSTRAINT "invoice_payments_invoice_id_fkey" FOREIGN KEY ("invoice_id") REFERENCES "invoices"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE invoices ADD CONSTRAINT invoices_amount_positive CHECK (amount > 0);

-- At most one authorization can be under way for an invoice, or have paid it.
CREATE UNIQUE INDEX invoice_payments_one_live ON invoice_payments (invoice_id) WHERE status <> 'FAILED';
