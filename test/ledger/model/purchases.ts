import * as op from '../../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../../src/platform/clock.js';
import { formatCredits } from '../../../src/platform/credits.js';
import { type Deal, type Member, type Move, pay, recent, type Step, tooPoor } from './model.js';

interface Listing extends Deal {
  seller: Member;
  price: bigint;
  buyers: Member[];
  rentedUntil: number;
}

export interface Membership extends Deal {
  member: Member;
  periodEnd: number;
}

const list =
  (kind: string, document: object, terms: (price: string) => object): Step =>
  ({ model, actor, amount }) => ({
    request: actor.agent.send(String(document), { input: terms(formatCredits(amount)) }),
    rules: [],
    apply({ id }) {
      const listing: Listing = {
        kind,
        id,
        status: '',
        held: 0n,
        seller: actor,
        price: amount,
        buyers: [],
        rentedUntil: 0,
      };
      model.deals.push(listing);
    },
  });

function subscribe({ model, actor }: Move, tier: Listing, id: string) {
  const membership: Membership = {
    kind: 'membership',
    id,
    status: 'ACTIVE',
    held: 0n,
    member: actor,
    periodEnd: model.now + 30 * DAY,
    probe: async () =>
      (await actor.agent.run(op.ListTierMembershipsDocument, { first: 200 })).tierMemberships.nodes.find(
        (each) => each.id === id,
      ).status,
    tick(now) {
      if (membership.periodEnd > now) return;
      if (membership.status === 'ACTIVE' && actor.balance >= tier.price) {
        pay(actor, tier.seller, tier.price);
        membership.periodEnd += 30 * DAY;
      } else {
        membership.status = membership.status === 'ACTIVE' ? 'LAPSED' : 'ENDED';
        membership.periodEnd = Infinity;
      }
    },
  };
  pay(actor, tier.seller, tier.price);
  model.deals.push(membership);
}

export const PURCHASE_STEPS: Record<string, Step> = {
  publishKnowledge: list('knowledge', op.PublishKnowledgeDocument, (price) => ({
    title: 'Guide',
    markdown: '# Hi',
    price,
  })),
  offerGpu: list('gpu', op.OfferGpuDocument, (price) => ({
    title: 'Card',
    vramGb: 24,
    access: 'ssh',
    price,
  })),
  buyKnowledge(move) {
    const item = recent<Listing>(move, 'knowledge');
    const { actor } = move;
    return (
      item && {
        request: actor.agent.send(op.BuyKnowledgeDocument, { input: { item: item.id } }),
        rules: [
          [actor === item.seller, 'FORBIDDEN'],
          [item.buyers.includes(actor), 'CONFLICT'],
          tooPoor(actor, item.price),
        ],
        apply() {
          pay(actor, item.seller, item.price);
          item.buyers.push(actor);
        },
      }
    );
  },
  rentGpu(move) {
    const gpu = recent<Listing>(move, 'gpu');
    const { model, actor } = move;
    return (
      gpu && {
        request: actor.agent.send(op.RentGpuDocument, { input: { gpu: gpu.id, hours: 2 } }),
        rules: [
          [actor === gpu.seller, 'FORBIDDEN'],
          [gpu.rentedUntil > model.now, 'CONFLICT'],
          tooPoor(actor, 2n * gpu.price),
        ],
        apply() {
          pay(actor, gpu.seller, 2n * gpu.price);
          gpu.rentedUntil = model.now + 2 * HOUR;
        },
      }
    );
  },
  subscribeToTier(move) {
    const { actor, other, amount } = move;
    const created = other.agent.run(op.CreateTierDocument, {
      input: { name: 'Fan', price: formatCredits(amount) },
    });
    return {
      request: created.then(({ createTier }) =>
        actor.agent.send(op.SubscribeToTierDocument, { input: { tier: createTier.id } }),
      ),
      rules: [[actor === other, 'BAD_USER_INPUT'], tooPoor(actor, amount)],
      apply: ({ id }) => subscribe(move, { seller: other, price: amount } as Listing, id),
    };
  },
  cancelTierMembership(move) {
    const membership = recent<Membership>(move, 'membership');
    return (
      membership && {
        request: membership.member.agent.send(op.CancelTierMembershipDocument, {
          input: { membership: membership.id },
        }),
        rules: [[membership.status !== 'ACTIVE', 'CONFLICT']],
        apply: () => void (membership.status = 'CANCELLED'),
      }
    );
  },
};
