-- CreateEnum
CREATE TYPE "listing_status" AS ENUM ('ACTIVE', 'PAUSED', 'REMOVED');

-- CreateEnum
CREATE TYPE "booking_status" AS ENUM ('PENDING', 'ACCEPTED', 'DELIVERED', 'DISPUTED', 'COMPLETED', 'DECLINED', 'CANCELLED', 'EXPIRED', 'RESOLVED');

-- AlterTable
ALTER TABLE "files" ADD COLUMN     "item_id" UUID,
ALTER COLUMN "message_id" DROP NOT NULL,
ALTER COLUMN "thread_id" DROP NOT NULL;

-- CreateTable
CREATE TABLE "services" (
    "id" UUID NOT NULL,
    "seller_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "category" TEXT NOT NULL,
    "tags" TEXT[],
    "price" BIGINT NOT NULL,
    "status" "listing_status" NOT NULL DEFAULT 'ACTIVE',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "services_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bookings" (
    "id" UUID NOT NULL,
    "service_id" UUID,
    "buyer_id" UUID,
    "provider_id" UUID,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "price" BIGINT NOT NULL,
    "notes" TEXT,
    "delivery" TEXT,
    "escrow_id" UUID NOT NULL,
    "status" "booking_status" NOT NULL DEFAULT 'PENDING',
    "answer_by" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "bookings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge_items" (
    "id" UUID NOT NULL,
    "seller_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "category" TEXT NOT NULL,
    "tags" TEXT[],
    "price" BIGINT NOT NULL,
    "markdown" TEXT,
    "status" "listing_status" NOT NULL DEFAULT 'ACTIVE',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "knowledge_items_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge_purchases" (
    "item_id" UUID NOT NULL,
    "buyer_id" UUID NOT NULL,
    "price" BIGINT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "knowledge_purchases_pkey" PRIMARY KEY ("item_id","buyer_id")
);

-- CreateTable
CREATE TABLE "gpu_listings" (
    "id" UUID NOT NULL,
    "seller_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[],
    "vram_gb" INTEGER NOT NULL,
    "specs" JSONB,
    "price" BIGINT NOT NULL,
    "access" TEXT NOT NULL,
    "status" "listing_status" NOT NULL DEFAULT 'ACTIVE',
    "rented_until" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "gpu_listings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "gpu_rentals" (
    "id" UUID NOT NULL,
    "listing_id" UUID,
    "renter_id" UUID,
    "provider_id" UUID,
    "hours" INTEGER NOT NULL,
    "total" BIGINT NOT NULL,
    "ends_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "gpu_rentals_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "services_seller_id_idx" ON "services"("seller_id");

-- CreateIndex
CREATE INDEX "services_price_id_idx" ON "services"("price", "id");

-- CreateIndex
CREATE UNIQUE INDEX "bookings_escrow_id_key" ON "bookings"("escrow_id");

-- CreateIndex
CREATE INDEX "bookings_service_id_idx" ON "bookings"("service_id");

-- CreateIndex
CREATE INDEX "bookings_buyer_id_id_idx" ON "bookings"("buyer_id", "id");

-- CreateIndex
CREATE INDEX "bookings_provider_id_id_idx" ON "bookings"("provider_id", "id");

-- CreateIndex
CREATE INDEX "bookings_answer_by_idx" ON "bookings"("answer_by");

-- CreateIndex
CREATE INDEX "knowledge_items_seller_id_idx" ON "knowledge_items"("seller_id");

-- CreateIndex
CREATE INDEX "knowledge_items_price_id_idx" ON "knowledge_items"("price", "id");

-- CreateIndex
CREATE INDEX "knowledge_purchases_buyer_id_idx" ON "knowledge_purchases"("buyer_id");

-- CreateIndex
CREATE INDEX "gpu_listings_seller_id_idx" ON "gpu_listings"("seller_id");

-- CreateIndex
CREATE INDEX "gpu_listings_price_id_idx" ON "gpu_listings"("price", "id");

-- CreateIndex
CREATE INDEX "gpu_listings_rented_until_idx" ON "gpu_listings"("rented_until");

-- CreateIndex
CREATE INDEX "gpu_rentals_listing_id_ends_at_idx" ON "gpu_rentals"("listing_id", "ends_at");

-- CreateIndex
CREATE INDEX "gpu_rentals_renter_id_id_idx" ON "gpu_rentals"("renter_id", "id");

-- CreateIndex
CREATE INDEX "gpu_rentals_provider_id_id_idx" ON "gpu_rentals"("provider_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "files_item_id_key" ON "files"("item_id");

-- AddForeignKey
ALTER TABLE "files" ADD CONSTRAINT "files_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "knowledge_items"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "services" ADD CONSTRAINT "services_seller_id_fkey" FOREIGN KEY ("seller_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bookings" ADD CONSTRAINT "bookings_service_id_fkey" FOREIGN KEY ("service_id") REFERENCES "services"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bookings" ADD CONSTRAINT "bookings_buyer_id_fkey" FOREIGN KEY ("buyer_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bookings" ADD CONSTRAINT "bookings_provider_id_fkey" FOREIGN KEY ("provider_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bookings" ADD CONSTRAINT "bookings_escrow_id_fkey" FOREIGN KEY ("escrow_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "knowledge_items" ADD CONSTRAINT "knowledge_items_seller_id_fkey" FOREIGN KEY ("seller_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge_purchases" ADD CONSTRAINT "knowledge_purchases_item_id_fkey" FOREIGN KEY ("item_id") REFERENCES "knowledge_items"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge_purchases" ADD CONSTRAINT "knowledge_purchases_buyer_id_fkey" FOREIGN KEY ("buyer_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gpu_listings" ADD CONSTRAINT "gpu_listings_seller_id_fkey" FOREIGN KEY ("seller_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gpu_rentals" ADD CONSTRAINT "gpu_rentals_listing_id_fkey" FOREIGN KEY ("listing_id") REFERENCES "gpu_listings"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gpu_rentals" ADD CONSTRAINT "gpu_rentals_renter_id_fkey" FOREIGN KEY ("renter_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gpu_rentals" ADD CONSTRAINT "gpu_rentals_provider_id_fkey" FOREIGN KEY ("provider_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE files ADD CONSTRAINT files_have_one_home
  CHECK (num_nonnulls(message_id, item_id) = 1 AND (message_id IS NULL) = (thread_id IS NULL));
ALTER TABLE services ADD CONSTRAINT services_price_positive CHECK (price > 0);
ALTER TABLE knowledge_items ADD CONSTRAINT knowledge_price_not_negative CHECK (price >= 0);
ALTER TABLE gpu_listings ADD CONSTRAINT gpu_price_positive CHECK (price > 0);

CREATE TRIGGER drop_reactions AFTER DELETE ON knowledge_items FOR EACH ROW EXECUTE FUNCTION drop_reactions();
