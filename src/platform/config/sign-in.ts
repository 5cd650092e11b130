/** The settings of the providers that people sign in with. */
export const signInSettings = {};
