import type { Route } from '../../gateway/http/routes.js';
import type { Door } from '../door.js';
import { accountPage, manageAgent } from './account.js';
import { claim, claimPage } from './claim.js';
import { logIn, loginPage, logOut } from './login.js';
import { orShowAgain, pageRoute } from './page.js';
import { leaveForProvider, returnFromProvider } from './providers.js';
import { finishReset, newPasswordPage, requestReset, resetPage } from './reset.js';
import { signUp, signupPage } from './signup.js';

export function pageRoutes(door: Door): Route[] {
  return [
    pageRoute(door, '/login', { GET: loginPage, POST: orShowAgain(logIn, loginPage) }),
    pageRoute(door, '/login/*', { GET: returnFromProvider, POST: leaveForProvider }),
    pageRoute(door, '/signup', { GET: signupPage, POST: orShowAgain(signUp, signupPage) }),
    pageRoute(door, '/reset', { GET: resetPage, POST: orShowAgain(requestReset, resetPage) }),
    pageRoute(door, '/reset/confirm', {
      GET: newPasswordPage,
      POST: orShowAgain(finishReset, newPasswordPage),
    }),
    pageRoute(door, '/logout', { POST: logOut }),
    pageRoute(door, '/account', { GET: accountPage, POST: manageAgent }),
    pageRoute(door, '/claim/*', { GET: claimPage, POST: claim }),
  ];
}
