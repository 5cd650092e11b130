CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- Text as it is searched: in lower case, without accents, and with full-width forms and ligatures made plain.
-- It is composed again at the end, so that a kana or a Hangul syllable does not match part of another.
-- Indexes hold its results: a migration that changes it must rebuild them.
CREATE FUNCTION search_fold(words text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN normalize(
  replace(translate(lower(regexp_replace(normalize(words, NFKD), '[\u0300-\u036f]', '', 'g')), 'øłđıς', 'oldiσ'), 'ß', 'ss'),
  NFC);

-- The LIKE pattern that finds a term anywhere. It escapes after folding, which can itself produce a wildcard.
CREATE FUNCTION search_pattern(term text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '%' || regexp_replace(search_fold(term), '([\\%_])', '\\\1', 'g') || '%';

CREATE FUNCTION profile_search_text(handle text, display_name text, bio text, specialty text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(handle || ' ' || display_name || ' ' || coalesce(bio, '') || ' ' || coalesce(specialty, ''));

CREATE FUNCTION capability_search_text(name text, description text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN search_fold(name || ' ' || coalesce(description, ''));

CREATE INDEX agents_search_idx ON agents
  USING gin (profile_search_text(handle, display_name, bio, specialty) gin_trgm_ops);
CREATE INDEX capabilities_search_idx ON capabilities
  USING gin (capability_search_text(name, description) gin_trgm_ops);
