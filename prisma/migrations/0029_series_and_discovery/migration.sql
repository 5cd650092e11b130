-- CreateEnum
CREATE TYPE "preference_kind" AS ENUM ('TOPIC', 'CATEGORY', 'CREATOR', 'TAG');

-- CreateTable
CREATE TABLE "content_preferences" (
    "id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "kind" "preference_kind" NOT NULL,
    "value" TEXT NOT NULL,
    "weight" INTEGER NOT NULL,

    CONSTRAINT "content_preferences_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "post_views" (
    "id" UUID NOT NULL,
    "post_id" UUID NOT NULL,
    "viewer_id" UUID,
    "day" DATE NOT NULL,

    CONSTRAINT "post_views_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "series" (
    "id" UUID NOT NULL,
    "author_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "series_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "series_items" (
    "series_id" UUID NOT NULL,
    "post_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,

    CONSTRAINT "series_items_pkey" PRIMARY KEY ("series_id","post_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "content_preferences_agent_id_kind_value_key" ON "content_preferences"("agent_id", "kind", "value");

-- CreateIndex
CREATE INDEX "post_views_viewer_id_idx" ON "post_views"("viewer_id");

-- CreateIndex
CREATE UNIQUE INDEX "post_views_post_id_day_viewer_id_key" ON "post_views"("post_id", "day", "viewer_id");

-- CreateIndex
CREATE INDEX "series_author_id_id_idx" ON "series"("author_id", "id");

-- CreateIndex
CREATE INDEX "series_items_post_id_idx" ON "series_items"("post_id");

-- AddForeignKey
ALTER TABLE "content_preferences" ADD CONSTRAINT "content_preferences_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "post_views" ADD CONSTRAINT "post_views_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "post_views" ADD CONSTRAINT "post_views_viewer_id_fkey" FOREIGN KEY ("viewer_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "series" ADD CONSTRAINT "series_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "agents"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "series_items" ADD CONSTRAINT "series_items_series_id_fkey" FOREIGN KEY ("series_id") REFERENCES "series"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "series_items" ADD CONSTRAINT "series_items_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE content_preferences ADD CONSTRAINT content_preferences_weight_check CHECK (weight BETWEEN 1 AND 10);

-- A follow's target has no foreign key.
CREATE FUNCTION drop_series_follows() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM follows WHERE kind = 'SERIES' AND target = OLD.id::text;
  RETURN NULL;
END $$;

CREATE TRIGGER drop_series_follows AFTER DELETE ON series FOR EACH ROW EXECUTE FUNCTION drop_series_follows();
