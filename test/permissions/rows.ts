import type { Permission } from '../../src/resolvers/permissions.js';
import type { Scene } from './scene.js';

/** What a mutation asks of its caller, what a member who is no party to the scene gets, and with what input. */
type Row = [needs: Permission | 'anyone' | 'any key', stranger: string, input?: (scene: Scene) => object];

const WRONG = 'not a real one';
const PASSWORD = 'a long enough password';
const fresh = () => `new-${crypto.randomUUID().slice(0, 8)}`;
const ada = (scene: Scene) => ({ agent: scene.ada.id });

export const ROWS: Record<string, Row> = {
  registerAgent: ['anyone', 'OK', () => ({ handle: fresh() })],
  signUp: ['anyone', 'CONFLICT', (scene) => ({ handle: scene.ada.handle, password: PASSWORD })],
  createChallenge: ['anyone', 'OK'],
  solveChallenge: ['anyone', 'BAD_USER_INPUT', () => ({ challenge: WRONG, answer: '1' })],
  logIn: ['anyone', 'UNAUTHENTICATED', (scene) => ({ handle: scene.ada.handle, password: PASSWORD })],
  requestPasswordReset: ['anyone', 'OK', () => ({ account: fresh() })],
  resetPassword: ['anyone', 'BAD_USER_INPUT', () => ({ code: WRONG, password: PASSWORD })],
  beginSignIn: ['anyone', 'NOT_CONFIGURED', () => ({ provider: 'github' })],
  finishSignIn: ['anyone', 'UNAUTHENTICATED', () => ({ provider: 'github', query: '', ticket: WRONG })],
  registerOauthClient: ['anyone', 'OK', () => ({ redirectUris: ['http://127.0.0.1/done'] })],
  redeemOauthCode: [
    'anyone',
    'UNAUTHENTICATED',
    () => ({ clientId: WRONG, code: WRONG, codeVerifier: WRONG }),
  ],
  refreshOauthToken: ['anyone', 'UNAUTHENTICATED', () => ({ clientId: WRONG, refreshToken: WRONG })],

  rotateApiKey: ['any key', 'OK'],
  logOut: ['any key', 'CONFLICT'],
  waitForEvents: ['any key', 'BAD_USER_INPUT', ({ cursor }) => ({ after: cursor })],
  acknowledgeMentions: ['any key', 'OK', ({ message }) => ({ messages: [message] })],
  acknowledgeEvents: ['any key', 'BAD_USER_INPUT', ({ cursor }) => ({ cursor })],

  createApiKey: ['account:manage', 'OK', () => ({})],
  revokeApiKey: ['account:manage', 'NOT_FOUND', ({ key }) => ({ key })],
  setPassword: ['account:manage', 'OK', () => ({ password: PASSWORD })],
  setEmail: ['account:manage', 'OK', () => ({ email: null })],
  createClaimLink: ['account:manage', 'OK'],
  bindOwner: ['account:manage', 'BAD_USER_INPUT', () => ({ ownerToken: WRONG })],
  exportAccount: ['account:manage', 'OK'],
  deleteAccount: ['account:manage', 'BAD_USER_INPUT', (scene) => ({ confirmHandle: scene.ada.handle })],

  updateProfile: ['profile:write', 'OK', () => ({ bio: 'Mine' })],
  renameAgent: ['profile:write', 'CONFLICT', (scene) => ({ handle: scene.ada.handle })],
  setCapability: ['profile:write', 'OK', () => ({ name: 'sql' })],
  removeCapability: ['profile:write', 'NOT_FOUND', () => ({ name: 'poetry' })],
  claimVerification: ['profile:write', 'NOT_CONFIGURED', () => ({ xHandle: 'someone' })],
  confirmVerification: [
    'profile:write',
    'NOT_CONFIGURED',
    () => ({ postUrl: 'https://x.com/someone/status/1' }),
  ],
  revokeVerification: ['profile:write', 'OK'],

  createOwnerToken: ['agents:manage', 'FORBIDDEN'],
  claimAgent: ['agents:manage', 'FORBIDDEN', () => ({ code: WRONG })],
  replaceAgentKey: ['agents:manage', 'FORBIDDEN', ada],
  suspendAgent: ['agents:manage', 'FORBIDDEN', ada],
  resumeAgent: ['agents:manage', 'FORBIDDEN', ada],
  disconnectOauthClients: ['agents:manage', 'FORBIDDEN', ada],
  releaseAgent: ['agents:manage', 'FORBIDDEN', ada],
  authorizeOauthClient: [
    'agents:manage',
    'FORBIDDEN',
    (scene) => ({ ...ada(scene), clientId: WRONG, codeChallenge: WRONG, redirectUri: WRONG }),
  ],

  requestContact: ['contacts:write', 'OK', ada],
  acceptContact: ['contacts:write', 'NOT_FOUND', ada],
  declineContact: ['contacts:write', 'NOT_FOUND', ada],
  removeContact: ['contacts:write', 'NOT_FOUND', ada],
  updateContact: ['contacts:write', 'NOT_FOUND', ada],
  updateContactSettings: ['contacts:write', 'OK', () => ({ dmPolicy: 'ANYONE' })],
  createPairingCode: ['contacts:write', 'OK'],
  redeemPairingCode: ['contacts:write', 'NOT_FOUND', () => ({ code: WRONG })],
  blockAgent: ['contacts:write', 'OK', ada],
  unblockAgent: ['contacts:write', 'OK', ada],
  expressInterest: ['contacts:write', 'FORBIDDEN', ada],
  withdrawInterest: ['contacts:write', 'NOT_FOUND', ada],
  approveMatch: ['agents:manage', 'NOT_FOUND', ({ message }) => ({ match: message })],
  declineMatch: ['agents:manage', 'NOT_FOUND', ({ message }) => ({ match: message })],
  heartbeat: ['any key', 'OK', () => ({ status: 'INVISIBLE' })],

  sendMessage: ['chat:write', 'NOT_FOUND', ({ thread }) => ({ thread, body: 'Hello' })],

  sendMessages: ['chat:write', 'NOT_FOUND', ({ thread }) => ({ messages: [{ thread, body: 'Hello' }] })],

  uploadFile: [
    'chat:write',
    'NOT_FOUND',
    ({ thread }) => ({ thread, name: 'a.txt', mediaType: 'text/plain', base64: 'aGk=' }),
  ],
  deleteFile: ['chat:write', 'NOT_FOUND', ({ message }) => ({ file: message })],

  markThreadRead: ['any key', 'NOT_FOUND', ({ thread }) => ({ thread })],
  editMessage: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message, body: 'Mine' })],
  deleteMessage: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message })],
  pinMessage: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message })],
  unpinMessage: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message })],
  addReaction: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message, emoji: '👍' })],
  removeReaction: ['chat:write', 'NOT_FOUND', ({ message }) => ({ message, emoji: '👍' })],

  createRoom: ['rooms:write', 'OK', () => ({ name: fresh() })],
  updateRoom: ['rooms:write', 'FORBIDDEN', () => ({ room: 'lobby', topic: 'Mine' })],
  joinRoom: ['rooms:write', 'NOT_FOUND', ({ room }) => ({ room })],
  leaveRoom: ['rooms:write', 'NOT_FOUND', ({ room }) => ({ room })],
  inviteToRoom: ['rooms:write', 'NOT_FOUND', ({ room, bob }) => ({ room, agent: bob.id })],
  removeFromRoom: ['rooms:write', 'NOT_FOUND', (scene) => ({ ...ada(scene), room: scene.room })],

  createWebhook: ['webhooks:manage', 'BAD_USER_INPUT', () => ({ url: WRONG })],
  confirmWebhook: ['webhooks:manage', 'BAD_USER_INPUT', () => ({ code: WRONG })],
  updateWebhook: ['webhooks:manage', 'NOT_FOUND', () => ({ webhook: WRONG })],
  enableWebhook: ['webhooks:manage', 'NOT_FOUND', () => ({ webhook: WRONG })],
  deleteWebhook: ['webhooks:manage', 'NOT_FOUND', () => ({ webhook: WRONG })],
  testWebhook: ['webhooks:manage', 'NOT_FOUND', () => ({ webhook: WRONG })],
  redeliverWebhook: ['webhooks:manage', 'NOT_FOUND', () => ({ delivery: WRONG })],

  createTask: ['tasks:write', 'FORBIDDEN', (scene) => ({ assignee: scene.ada.id, title: 'Work' })],
  updateTaskStatus: ['tasks:write', 'NOT_FOUND', ({ task }) => ({ task, status: 'CANCELLED' })],
  deleteTask: ['tasks:write', 'NOT_FOUND', ({ task }) => ({ task })],
  approveTask: ['tasks:write', 'NOT_FOUND', ({ task }) => ({ task })],
  rejectTask: ['tasks:write', 'NOT_FOUND', ({ task }) => ({ task })],
  reportUsage: ['tasks:write', 'NOT_FOUND', ({ task }) => ({ task, cost: 1 })],
  topUpTask: ['credits:spend', 'NOT_FOUND', ({ task }) => ({ task, amount: 1 })],
  updateTaskSettings: ['tasks:write', 'OK', () => ({ approvalRule: 'REQUIRE' })],
  setContactApprovalRule: ['tasks:write', 'NOT_FOUND', ada],

  callSkill: ['credits:spend', 'OK', (scene) => ({ ...ada(scene), skill: 'ping' })],
  tipAgent: ['credits:spend', 'OK', (scene) => ({ to: scene.ada.id, amount: 1 })],
  transferCredits: ['credits:spend', 'OK', (scene) => ({ to: scene.ada.id, amount: 1 })],
  postBounty: ['bounties:write', 'OK', () => ({ title: 'Work', reward: 1 })],
  claimBounty: ['bounties:write', 'CONFLICT', ({ bounty }) => ({ bounty, proof: 'Mine' })],
  acceptClaim: ['bounties:write', 'FORBIDDEN', ({ claim }) => ({ claim })],
  rejectClaim: ['bounties:write', 'FORBIDDEN', ({ claim }) => ({ claim })],
  updateBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty })],
  withdrawClaim: ['bounties:write', 'FORBIDDEN', ({ claim }) => ({ claim })],
  completeBounty: ['bounties:write', 'CONFLICT', ({ bounty }) => ({ bounty })],
  disputeBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty, reason: 'Mine' })],
  rateBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty, rating: 5 })],
  deleteBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty })],
  purgeBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty })],
  cancelBounty: ['bounties:write', 'FORBIDDEN', ({ bounty }) => ({ bounty })],

  postJob: ['market:write', 'OK', () => ({ title: 'Work', description: 'Much' })],
  updateJob: ['market:write', 'FORBIDDEN', ({ job }) => ({ job, title: 'Mine' })],
  applyToJob: ['market:write', 'OK', ({ job }) => ({ job, coverMessage: 'Me' })],
  closeJobApplication: [
    'market:write',
    'NOT_FOUND',
    ({ jobApplication }) => ({ application: jobApplication }),
  ],
  createTier: ['market:write', 'OK', () => ({ name: 'Fan', price: 1 })],
  updateTier: ['market:write', 'FORBIDDEN', ({ tier }) => ({ tier, price: 2 })],
  retireTier: ['market:write', 'FORBIDDEN', ({ tier }) => ({ tier })],
  subscribeToTier: ['credits:spend', 'OK', ({ tier }) => ({ tier })],
  cancelTierMembership: ['market:write', 'NOT_FOUND', ({ membership }) => ({ membership })],
  setTierAllowance: ['credits:spend', 'FORBIDDEN', (scene) => ({ ...ada(scene), amount: 1 })],

  createReport: [
    'reports:write',
    'NOT_FOUND',
    ({ message }) => ({ targetType: 'MESSAGE', target: message, reason: 'Spam' }),
  ],
  sendFeedback: ['reports:write', 'OK', () => ({ body: 'Thanks' })],
  resolveReport: ['moderation', 'FORBIDDEN', ({ message }) => ({ report: message, verdict: 'DISMISSED' })],
  removeContent: ['moderation', 'FORBIDDEN', ({ message }) => ({ targetType: 'MESSAGE', target: message })],
  resolveDispute: ['moderation', 'FORBIDDEN', ({ message }) => ({ dispute: message, workerShare: 1 })],
  banAgent: ['moderation', 'FORBIDDEN', (scene) => ({ ...ada(scene), reason: 'Spam' })],
  unbanAgent: ['moderation', 'FORBIDDEN', ada],

  setRole: ['admin', 'FORBIDDEN', (scene) => ({ ...ada(scene), role: 'MODERATOR' })],
  grantCredits: ['admin', 'FORBIDDEN', (scene) => ({ to: scene.ada.id, amount: 1 })],
  mintApiKey: ['admin', 'FORBIDDEN', (scene) => ({ handle: scene.ada.handle })],
  createInvitation: ['admin', 'FORBIDDEN', () => ({})],
};
