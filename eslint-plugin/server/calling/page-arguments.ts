import { isConnection, typeOfMember } from '../../graphql-ruby/fields.js';
import type { Member } from '../../graphql-ruby/member.js';
import { settingOf } from '../../graphql-ruby/settings.js';
import { UNKNOWN_TYPE, type TypeReference } from '../../graphql-ruby/types.js';

export const PAGE_ARGUMENTS = /^(?:first|last|after|before)$/;

// A connection keeps these for itself. Only a server with such an argument is asked whether it is one.
export function withoutPaging(
  all: readonly Member[],
  mayBePaged: () => boolean,
): readonly Member[] {
  const others = all.filter(({ rubyName = '' }) => !PAGE_ARGUMENTS.test(rubyName));
  return others.length < all.length && mayBePaged() ? others : all;
}

export function mayBeConnectionType({ name, text, unread }: TypeReference): boolean {
  return name === UNKNOWN_TYPE
    ? !text.startsWith('[') && /^$|Connection/.test(unread?.name ?? '')
    : name.endsWith('Connection');
}

export function mayBeConnection(field: Member): boolean {
  const stated = field.option('connection');
  return stated === null
    ? field.details.options.isOpen ||
        isConnection(field) ||
        mayBeConnectionType(typeOfMember(field))
    : stated !== false;
}

export function losesPaging(field: Member): boolean {
  const { details, memberClass } = field;
  const isReplaced =
    details.options.has('connection_extension') ||
    (memberClass && settingOf(memberClass, 'connection_extension'));
  return isConnection(field) && !isReplaced && !details.options.isOpen;
}
