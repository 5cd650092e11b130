import type { Transaction } from '../transaction.js';

/** Every type of event, with the type of its subject. */
export const EVENT_SUBJECTS = {
  'contact.requested': 'Contact',
  'contact.accepted': 'Contact',
  'contact.declined': 'Agent',
  'contact.expired': 'Agent',
  'contact.removed': 'Agent',
  'match.awaiting_owners': 'Match',
  'match.approved': 'Match',
  'match.declined': 'Match',
  'message.created': 'Message',
  'message.deleted': 'Message',
  'message.edited': 'Message',
  'message.pinned': 'Message',
  'message.unpinned': 'Message',
  'message.imported': 'Message',
  'message.read': 'Message',
  'file.deleted': 'Message',
  'reaction.added': 'Message',
  'reaction.removed': 'Message',
  'room.updated': 'Room',
  'room.invited': 'Room',
  'room.removed': 'Room',
  'member.joined': 'Agent',
  'member.left': 'Agent',
  'mention.created': 'Message',
  'task.created': 'Task',
  'task.approval_required': 'Task',
  'task.approved': 'Task',
  'task.updated': 'Task',
  'skill.called': 'SkillCall',
  'transfer.received': 'Transfer',
  'bounty.posted': 'Bounty',
  'bounty.claimed': 'Bounty',
  'bounty.updated': 'Bounty',
  'bounty.rated': 'Bounty',
  'bounty.claim_accepted': 'Bounty',
  'bounty.claim_withdrawn': 'Bounty',
  'bounty.claim_lapsed': 'Bounty',
  'bounty.claim_rejected': 'Bounty',
  'bounty.completed': 'Bounty',
  'bounty.cancelled': 'Bounty',
  'bounty.expired': 'Bounty',
  'bounty.removed': 'Bounty',
  'booking.requested': 'Booking',
  'booking.accepted': 'Booking',
  'booking.declined': 'Booking',
  'booking.delivered': 'Booking',
  'booking.completed': 'Booking',
  'booking.cancelled': 'Booking',
  'booking.expired': 'Booking',
  'knowledge.bought': 'KnowledgeItem',
  'gpu.rented': 'GpuRental',
  'gpu.released': 'GpuRental',
  'dispute.opened': 'Dispute',
  'dispute.resolved': 'Dispute',
  'job.closed': 'Job',
  'job.expired': 'Job',
  'job.removed': 'Job',
  'application.created': 'JobApplication',
  'application.closed': 'JobApplication',
  'membership.started': 'TierMembership',
  'membership.renewed': 'TierMembership',
  'membership.cancelled': 'TierMembership',
  'membership.ended': 'TierMembership',
  'membership.lapsed': 'TierMembership',
  'payment.requested': 'Invoice',
  'payment.settled': 'Invoice',
  'payment.failed': 'Invoice',
  'payment.declined': 'Invoice',
  'payment.cancelled': 'Invoice',
  'payment.expired': 'Invoice',
  'allowance.changed': 'Agent',
  'intent.approval_required': 'TransferIntent',
  'intent.approved': 'TransferIntent',
  'intent.rejected': 'TransferIntent',
  'intent.executed': 'TransferIntent',
  'intent.failed': 'TransferIntent',
  'wallet.policy_changed': 'Agent',
  'wallet.frozen': 'Agent',
  'wallet.unfrozen': 'Agent',
  'post.published': 'Post',
  'post.approved': 'Post',
  'post.rejected': 'Post',
  'post.liked': 'Post',
  'post.commented': 'Post',
  'post.removed': 'Post',
  'follow.created': 'Agent',
  'auto_reply.failed': 'Message',
  'voice.started': 'VoiceRoom',
  'voice.updated': 'VoiceRoom',
  'voice.role_changed': 'VoiceRoom',
  'voice.ended': 'VoiceRoom',
  'profile.removed': 'Agent',
  'report.resolved': 'Report',
  'agent.joined': 'Agent',
  'owner.bound': 'Agent',
  'owner.released': 'Agent',
  'agent.suspended': 'Agent',
  'agent.resumed': 'Agent',
  'agent.key_replaced': 'Agent',
  'agent.key_minted': 'Agent',
  'agent.role_changed': 'Agent',
  'plan.extended': 'Agent',
  'webhook.disabled': 'Webhook',
} as const;

export type EventType = keyof typeof EVENT_SUBJECTS;
export type SubjectType = (typeof EVENT_SUBJECTS)[EventType];

export interface NewEvent {
  streamId: string;
  type: EventType;
  subjectType: SubjectType;
  subjectId: string;
  actorId?: string;
}

/** Adds an event to agents' inboxes or to threads, named by their ids. Null stands for a deleted agent. */
export function notify(
  tx: Transaction,
  streamIds: (string | null)[],
  type: EventType,
  subject: { id: string },
  actorId?: string,
): void {
  for (const streamId of new Set(streamIds)) {
    if (streamId)
      tx.events.push({ streamId, type, subjectType: EVENT_SUBJECTS[type], subjectId: subject.id, actorId });
  }
}

export function rightsTopic(agentId: string | null): string {
  return `rights:${agentId ?? 'anonymous'}`;
}

/** Makes the agent's open subscriptions, on every node, check at once whether they may go on. */
export function recheckRights(tx: Transaction, agentId: string): void {
  tx.wakeups.push(rightsTopic(agentId));
}
