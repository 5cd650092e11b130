import type { ReactNode } from 'react';
import { useGraph } from '../data/read';
import { ApprovalIdsDocument } from '../shell/generated/documents';
import { Badge } from '../ui/values';

export function ApprovalCount(): ReactNode {
  const { data } = useGraph(ApprovalIdsDocument, {});
  if (!data) return null;
  const count =
    data.waiting.approvals.nodes.length + data.matches.nodes.length + data.transferIntents.nodes.length;
  return count > 0 && <Badge tone="warn">{count > 99 ? '99+' : count}</Badge>;
}
