import { hasComment, type JsonObject, type Member } from './json-tree.js';

/** Hands the comments before a member, or its place on the line, to what follows it. */
function passLeadOn(member: Member, next: Member | undefined, owner: JsonObject): void {
  if (hasComment(member.lead)) {
    const after = next?.lead ?? owner.end;
    const joined = /^[ \t]*[\r\n]/.test(after)
      ? member.lead.trimEnd() + after
      : member.lead + after.trimStart();
    if (next) next.lead = joined;
    else owner.end = joined;
  } else if (next && !/[\r\n/]/.test(next.lead)) {
    next.lead = member.lead;
  }
}

/** Removes members in one pass over the tree. Tells whether that has left `owner` empty. */
export function removeMembers(
  owner: JsonObject,
  leaving: Set<Member>,
  onRemove: (owner: JsonObject, member: Member) => void,
): boolean {
  const kept: Member[] = [];
  for (const member of owner.members.toReversed()) {
    const { value } = member;
    const leaves =
      leaving.has(member) || (typeof value !== 'string' && removeMembers(value, leaving, onRemove));
    if (leaves) {
      passLeadOn(member, kept.at(-1), owner);
      onRemove(owner, member);
    } else kept.push(member);
  }
  const isEmptied = kept.length === 0 && owner.members.length > 0 && !hasComment(owner.end);
  owner.members = kept.reverse();
  if (isEmptied) owner.end = '';
  return isEmptied;
}
