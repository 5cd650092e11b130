-- Ends the statement with a named refusal, which the server turns into an error for the caller.
CREATE FUNCTION refuse(p_name text, p_details jsonb DEFAULT '{}') RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = 'GH000', MESSAGE = p_name, DETAIL = p_details::text;
END $$;

-- Returns the first result when this is a retry, and null when the work is still to do. A retry that
-- races the original waits on the primary key until the original commits or rolls back.
CREATE FUNCTION claim_idempotency_key(p_actor uuid, p_key text, p_fingerprint bytea, p_result uuid)
RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  earlier idempotency_keys;
BEGIN
  IF p_key IS NULL THEN RETURN NULL; END IF;

  INSERT INTO idempotency_keys (actor_id, key, fingerprint, result_id)
  VALUES (p_actor, p_key, p_fingerprint, p_result)
  ON CONFLICT DO NOTHING;
  IF FOUND THEN RETURN NULL; END IF;

  SELECT * INTO STRICT earlier FROM idempotency_keys WHERE actor_id = p_actor AND key = p_key;
  IF earlier.fingerprint <> p_fingerprint THEN PERFORM refuse('idempotency_key_reused'); END IF;
  RETURN earlier.result_id;
END $$;

-- An agent is named by its id or by its handle in lower case; the other argument is null.
CREATE FUNCTION require_agent(p_id uuid, p_handle_key text) RETURNS uuid
LANGUAGE plpgsql STABLE AS $$
DECLARE
  found_id uuid;
BEGIN
  IF p_id IS NULL THEN
    SELECT id INTO found_id FROM agents WHERE handle_key = p_handle_key;
  ELSE
    SELECT id INTO found_id FROM agents WHERE id = p_id;
  END IF;
  IF found_id IS NULL THEN PERFORM refuse('no_such_agent'); END IF;
  RETURN found_id;
END $$;
