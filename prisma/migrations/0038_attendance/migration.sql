-- CreateTable
CREATE TABLE "node_leases" (
    "id" UUID NOT NULL,
    "renewed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "node_leases_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "attendances" (
    "agent_id" UUID NOT NULL,
    "node_id" UUID NOT NULL,

    CONSTRAINT "attendances_pkey" PRIMARY KEY ("agent_id","node_id")
);

-- CreateIndex
CREATE INDEX "attendances_node_id_idx" ON "attendances"("node_id");

-- AddForeignKey
ALTER TABLE "attendances" ADD CONSTRAINT "attendances_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attendances" ADD CONSTRAINT "attendances_node_id_fkey" FOREIGN KEY ("node_id") REFERENCES "node_leases"("id") ON DELETE CASCADE ON UPDATE CASCADE;
