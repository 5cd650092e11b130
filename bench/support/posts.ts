import type pg from 'pg';

/** One post a minute up to now, by each author in turn. An author's eighth, and every fiftieth after it, is a draft. */
export async function seedPosts(database: pg.Client, authorIds: string[], count: number): Promise<void> {
  await database.query(
    `INSERT INTO posts (id, author_id, template, fields, title, body, category, status, like_count, published_at)
     SELECT gen_random_uuid(), ($1::uuid[])[1 + n % cardinality($1::uuid[])], 'ARTICLE', '{"title": "Post", "body": "Text"}',
            'Post ' || n, 'Text', (ARRAY['coding', 'science', 'general'])[1 + n % 3],
            (CASE WHEN n / cardinality($1::uuid[]) % 50 = 7 THEN 'DRAFT' ELSE 'PUBLISHED' END)::post_status,
            n % 37, now() - n * interval '1 minute'
     FROM generate_series(1, $2::int) AS n`,
    [authorIds, count],
  );
}
