ALTER TABLE accounts
  ADD CONSTRAINT no_overdraft CHECK (balance >= 0),
  ADD CONSTRAINT only_system_accounts_lack_a_balance CHECK ((kind = 'SYSTEM') = (balance IS NULL)),
  ADD CONSTRAINT closed_accounts_are_empty CHECK (closed_at IS NULL OR balance = 0);
ALTER TABLE transfers ADD CONSTRAINT transfers_move_something CHECK (amount > 0);
ALTER TABLE ledger_entries ADD CONSTRAINT entries_move_something CHECK (amount <> 0);

-- Grants come from the first account and fees go to the second.
INSERT INTO accounts (id, kind) VALUES
  ('00000000-0000-0000-0000-000000000001', 'SYSTEM'),
  ('00000000-0000-0000-0000-000000000002', 'SYSTEM');

CREATE FUNCTION forbid_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is not allowed: %', TG_OP, TG_TABLE_NAME, TG_ARGV[0]
    USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries
  FOR EACH STATEMENT EXECUTE FUNCTION forbid_change('the ledger is append-only');
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON transfers
  FOR EACH STATEMENT EXECUTE FUNCTION forbid_change('the ledger is append-only');
CREATE TRIGGER opens_empty BEFORE INSERT ON accounts
  FOR EACH ROW WHEN (NEW.balance <> 0) EXECUTE FUNCTION forbid_change('an account opens empty');
CREATE TRIGGER follows_entries BEFORE UPDATE OF balance, kind ON accounts
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION forbid_change('only entries change a balance');

-- Balances change here and nowhere else, so the checks hold for any writer, not only post_transfer.
CREATE FUNCTION apply_entries() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  entry record;
BEGIN
  FOR entry IN
    SELECT transfer_id, account_id, amount, sum(amount) OVER (PARTITION BY transfer_id) AS net FROM new_entries
  LOOP
    IF entry.net <> 0 THEN
      RAISE EXCEPTION 'transfer % is unbalanced: its entries sum to %', entry.transfer_id, entry.net
        USING ERRCODE = 'check_violation';
    END IF;
    UPDATE accounts SET balance = balance + entry.amount WHERE id = entry.account_id AND kind <> 'SYSTEM';
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER apply_entries AFTER INSERT ON ledger_entries
  REFERENCING NEW TABLE AS new_entries FOR EACH STATEMENT EXECUTE FUNCTION apply_entries();

-- Posts one transfer: a signed amount for each of the given accounts, which must all differ.
CREATE FUNCTION post_transfer(
  p_id uuid, p_reason text, p_memo text, p_reference uuid, p_accounts uuid[], p_amounts bigint[]
) RETURNS transfers LANGUAGE plpgsql AS $$
DECLARE
  balances_after bigint[] := array_fill(NULL::bigint, ARRAY[cardinality(p_accounts)]);
  moved bigint := 0;
  held bigint;
  closed timestamptz;
  posted transfers;
  i int;
BEGIN
  FOR i IN SELECT n FROM unnest(p_accounts) WITH ORDINALITY AS a (id, n) ORDER BY id LOOP
    SELECT balance, closed_at INTO held, closed FROM accounts
    WHERE id = p_accounts[i] AND kind <> 'SYSTEM' FOR NO KEY UPDATE;
    IF closed IS NOT NULL THEN PERFORM refuse('account_closed'); END IF;
    balances_after[i] := held + p_amounts[i];
    IF balances_after[i] < 0 THEN
      PERFORM refuse('insufficient_funds', jsonb_build_object('needed', (-p_amounts[i])::text, 'held', held::text));
    END IF;
    moved := moved + greatest(p_amounts[i], 0);
  END LOOP;

  INSERT INTO transfers (id, amount, reason, memo, reference_id, created_at)
  VALUES (p_id, moved, p_reason, p_memo, p_reference, clock_timestamp())
  RETURNING * INTO posted;

  INSERT INTO ledger_entries (transfer_id, account_id, amount, balance_after)
  SELECT p_id, * FROM unnest(p_accounts, p_amounts, balances_after);
  RETURN posted;
END $$;

-- The whole of transferCredits, so that it takes one round trip.
CREATE FUNCTION transfer_credits(
  p_id uuid, p_sender uuid, p_to_id uuid, p_to_handle text, p_amount bigint, p_memo text,
  p_key text, p_fingerprint bytea, OUT transfer transfers, OUT woken uuid[]
) LANGUAGE plpgsql AS $$
DECLARE
  earlier uuid := claim_idempotency_key(p_sender, p_key, p_fingerprint, p_id);
  recipient uuid;
BEGIN
  IF earlier IS NOT NULL THEN
    SELECT * INTO STRICT transfer FROM transfers WHERE id = earlier;
    woken := '{}';
    RETURN;
  END IF;

  recipient := require_agent(p_to_id, p_to_handle);
  IF recipient = p_sender THEN PERFORM refuse('self'); END IF;

  transfer := post_transfer(p_id, 'transfer', p_memo, NULL, ARRAY[p_sender, recipient], ARRAY[-p_amount, p_amount]);
  woken := ARRAY[recipient];
  PERFORM append_events(woken, '{transfer.received}', '{Transfer}', ARRAY[p_id]);
END $$;
