ALTER TABLE contacts
  ADD CONSTRAINT pair_is_ordered CHECK (low_id < high_id),
  ADD CONSTRAINT requester_is_a_side CHECK (requester_id IN (low_id, high_id));
