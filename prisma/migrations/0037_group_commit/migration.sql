-- A group of calls in one transaction. It takes locks in no order that other transactions know, so it gives up on
-- one long before a deadlock would be found, and the server then runs its calls one by one.
CREATE FUNCTION begin_group(p_may_wait boolean) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF NOT p_may_wait THEN PERFORM set_config('lock_timeout', '50ms', true); END IF;
END $$;

-- Each call is a message_draft with the retry arguments. Messages to one target keep their order.
CREATE FUNCTION send_many(p_calls jsonb, p_may_wait boolean)
RETURNS TABLE (place bigint, message messages, woken uuid[]) LANGUAGE plpgsql AS $$
DECLARE
  call jsonb;
  sent record;
BEGIN
  PERFORM begin_group(p_may_wait);
  FOR call, place IN
    SELECT * FROM jsonb_array_elements(p_calls) WITH ORDINALITY AS c (call, n)
    ORDER BY coalesce(c.call ->> 'thread', c.call ->> 'room', c.call ->> 'to_id', c.call ->> 'to_handle'), n
  LOOP
    sent := send_message(
      jsonb_populate_record(NULL::message_draft, call), call ->> 'key', decode(call ->> 'fingerprint', 'hex'));
    message := sent.message;
    woken := sent.woken;
    RETURN NEXT;
  END LOOP;
END $$;

CREATE TYPE transfer_call AS (
  id uuid, sender uuid, to_id uuid, to_handle text, amount bigint, memo text, key text, fingerprint text
);

-- The accounts are locked first and in order, so that groups on two nodes queue instead of meeting halfway.
CREATE FUNCTION transfer_many(p_calls jsonb, p_may_wait boolean)
RETURNS TABLE (transfer transfers, woken uuid[]) LANGUAGE plpgsql AS $$
DECLARE
  calls transfer_call[] := ARRAY(SELECT jsonb_populate_recordset(NULL::transfer_call, p_calls));
  c transfer_call;
  moved record;
BEGIN
  PERFORM begin_group(p_may_wait);
  IF cardinality(calls) > 1 THEN
    PERFORM FROM accounts WHERE id = ANY (ARRAY(
      SELECT unnest(ARRAY[sender, coalesce(to_id, (SELECT a.id FROM agents a WHERE handle_key = to_handle))])
      FROM unnest(calls)))
    ORDER BY id FOR NO KEY UPDATE;
  END IF;
  FOREACH c IN ARRAY calls LOOP
    moved := transfer_credits(c.id, c.sender, c.to_id, c.to_handle, c.amount, c.memo, c.key, decode(c.fingerprint, 'hex'));
    transfer := moved.transfer;
    woken := moved.woken;
    RETURN NEXT;
  END LOOP;
END $$;
