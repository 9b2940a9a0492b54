export const typePolicies = {
  // No ID, and it always belongs to the one phrase that holds it.
  PhrasePermissions: { merge: true },
};
