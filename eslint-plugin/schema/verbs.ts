const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/**
 * Verbs that begin a mutation's name only as verbs. Those that are as often a resource, such as
 * `merge`, `commit`, `release`, `import` and `upload`, are left out.
 */
export const ACTIONS = setOf(`
  abort accept activate add append apply approve archive assign attach ban cancel clear clone close
  configure confirm convert copy create deactivate decline delete dequeue destroy detach disable
  dismiss duplicate edit enable enqueue generate hide insert mark minimize modify move mute promote
  publish regenerate register reject remove rename reopen reorder replace reposition rerequest
  resend reset resolve restore retry revert revoke rotate save send set start stop submit subscribe
  terminate toggle unarchive unassign unblock unfollow unlink unlock unmark unminimize unmute unpin
  unpublish unresolve unsubscribe update upsert verify
`);

/** Verbs that make a name resource-first when they end it, whatever it begins with. */
export const BASIC_ACTIONS = setOf('create update delete destroy');

/** Verbs with which the description of a Boolean argument or input field can begin. */
export const INSTRUCTIONS = setOf(`
  allow always automatically block bypass check choose compare control determine display do don
  enforce exclude expand fetch filter find force get ignore include indicate keep limit list load
  lock make match merge never notify omit only opt override perform permit pin prevent request
  require restrict return run search select show skip sort specify squash treat trigger turn use
  validate
`);
