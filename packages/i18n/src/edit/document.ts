import { escapesUnicode, quoteJson, respell } from './json-strings.js';
import { hasComment, type JsonObject, type Member, printValue, readTree } from './json-tree.js';
import { removeMembers } from './remove-members.js';

/** A member and where it stands. */
export interface Entry {
  path: string;
  member: Member;
  owner: JsonObject;
  parent: Entry | undefined;
}

/** A value on its way from one place to another. */
export interface DetachedValue {
  text: string;
  note: string;
  /** The indentation of its key, and of one level in its file. */
  indent: string;
  unit: string;
}

export interface Placement {
  /** The end of the path that stays one name. The rest becomes groups, unless the file is flat. */
  leaf: string;
  /** Whether the rest becomes groups even in a flat file, for a reader that knows no flat keys. */
  alwaysNests?: boolean;
  /** The member to go after: `undefined` for first. */
  after(owner: JsonObject, name: string): Member | undefined;
}

interface GroupIndex {
  byName: Map<string, Member>;
  isFlat: boolean;
  /** `a` for a member `a.b` that i18next would no longer find beside a group or a null named `a`. */
  reserved: Set<string>;
  /** Where the last member was added. The next one mostly comes soon after it. */
  cursor: number;
}

const isFlatName = (name: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(name);
const indentOf = (lead: string): string | undefined => /[\r\n]([ \t]*)$/.exec(lead)?.[1];

/** A locale file that can be edited, and that prints all that was not touched as it was. */
export class JsonDocument {
  readonly #tree: ReturnType<typeof readTree>;
  /** The file's line break, and what goes between members: that, or nothing in a file of one line. */
  readonly #newline: string;
  readonly #lineEnd: string;
  readonly #unit: string;
  readonly #colon: string;
  readonly #asciiOnly: boolean;
  readonly #indexes = new Map<JsonObject, GroupIndex>();

  /** A file that is new or has no keys takes its layout from `like`. */
  constructor(text: string | undefined, like = '') {
    this.#newline = /\r\n?|\n/.exec(`${text ?? ''}${like}`)?.[0] ?? '\n';
    this.#tree = readTree(text ?? '', this.#newline);
    const [first] = this.#tree.root.members;
    const sample = first && text ? text : like;
    const [, space = '\n  ', colon = ': '] =
      /\{(?:.*?([\r\n]\s*)|[ \t]*)"(?:[^"\\]|\\.)*"([ \t]*:[ \t]*)/.exec(sample) ?? [];
    const isOneLine = sample.includes('"') && !/[\r\n]/.test(sample.trim());
    this.#lineEnd = isOneLine ? '' : this.#newline;
    this.#unit = isOneLine ? '' : (indentOf(first?.lead ?? '') ?? indentOf(space) ?? '  ');
    this.#colon = colon;
    this.#asciiOnly = escapesUnicode(sample);
    if (!text?.trim()) this.#tree.tail = this.#lineEnd;
  }

  /** A string as this file would write it. */
  quote(text: string): string {
    return quoteJson(text, this.#asciiOnly);
  }

  /** Every member, each group before what it holds. Arrays are values. */
  entries(): Entry[] {
    const entries: Entry[] = [];
    const visit = (owner: JsonObject, parent?: Entry): void => {
      for (const member of owner.members) {
        const entry = {
          path: parent ? `${parent.path}.${member.name}` : member.name,
          member,
          owner,
          parent,
        };
        entries.push(entry);
        if (typeof member.value !== 'string') visit(member.value, entry);
      }
    };
    visit(this.#tree.root);
    return entries;
  }

  #index(owner: JsonObject): GroupIndex {
    let index = this.#indexes.get(owner);
    if (!index) {
      const { members } = owner;
      const flat = members.filter(({ name }) => isFlatName(name)).length;
      const groups = members.filter(({ value }) => typeof value !== 'string').length;
      // At the top, i18next tries a text's whole name first.
      const exposed = members.filter(
        ({ name, value }) =>
          name.includes('.') && (owner !== this.#tree.root || typeof value !== 'string'),
      );
      index = {
        byName: new Map(members.map((each) => [each.name, each])),
        isFlat: flat > groups,
        reserved: new Set(exposed.map(({ name }) => name.slice(0, name.indexOf('.')))),
        cursor: 0,
      };
      this.#indexes.set(owner, index);
    }
    return index;
  }

  /** The group of `owner` that a path begins with. */
  #groupFor(owner: JsonObject, path: string): Member | undefined {
    for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      const member = this.#index(owner).byName.get(path.slice(0, dot));
      if (member && typeof member.value !== 'string') return member;
    }
    return undefined;
  }

  /** Renames a member where it stands, if that is where `path` belongs. */
  renameInPlace({ member, owner, parent }: Entry, path: string, leaf: string): boolean {
    const prefix = parent ? `${parent.path}.` : '';
    const name = path.slice(prefix.length);
    if (!path.startsWith(prefix)) return false;
    const { byName, isFlat } = this.#index(owner);
    const staysFlat = member.name.includes('.') && name.length <= leaf.length;
    const fits = name.length <= leaf.length || isFlat;
    if (!fits || (!staysFlat && this.#groupFor(owner, name))) return false;
    byName.delete(member.name);
    member.key = respell(member.key, name, this.#asciiOnly);
    member.name = name;
    byName.set(name, member);
    return true;
  }

  /** Takes members out, and with them any group that is left empty. Comments above them stay. */
  remove(entries: Entry[]): void {
    // Whether a group is flat is judged with the members that it had.
    for (const { owner } of entries) this.#index(owner);
    removeMembers(
      this.#tree.root,
      new Set(entries.map(({ member }) => member)),
      (owner, { name }) => this.#indexes.get(owner)?.byName.delete(name),
    );
  }

  /** A member's value, ready to be inserted into this file or another. */
  detach({ member }: Entry): DetachedValue {
    return {
      text: printValue(member.value, this.#newline),
      note: member.note,
      indent: indentOf(member.lead) ?? '',
      unit: this.#unit,
    };
  }

  #add(owner: JsonObject, parent: Entry | undefined, name: string, { after }: Placement): Entry {
    const outer = parent ? (indentOf(parent.member.lead) ?? '') : '';
    const previous = after(owner, name);
    const sibling = owner.members.at(-1);
    const indent = sibling ? indentOf(sibling.lead) : outer + this.#unit;
    const inline = this.#colon.endsWith(' ') ? ' ' : '';
    const member: Member = {
      lead: indent === undefined ? inline : this.#lineEnd + indent,
      name,
      key: quoteJson(name, this.#asciiOnly),
      colon: this.#colon,
      value: '',
      beforeComma: '',
      note: '',
    };
    const [first] = owner.members;
    if (first && !previous && !/[\r\n/]/.test(first.lead))
      [member.lead, first.lead] = [first.lead, member.lead];
    if (!sibling && !hasComment(owner.end)) owner.end = this.#lineEnd + outer;
    const index = this.#index(owner);
    const ahead = previous ? owner.members.indexOf(previous, index.cursor) : -1;
    index.cursor = (previous && ahead < 0 ? owner.members.indexOf(previous) : ahead) + 1;
    owner.members.splice(index.cursor, 0, member);
    index.byName.set(name, member);
    return { path: parent ? `${parent.path}.${name}` : name, member, owner, parent };
  }

  /** Adds a value. Gives `undefined`, and changes nothing, where another value is in the way. */
  insert(path: string, value: DetachedValue | string, placement: Placement): Entry | undefined {
    let owner = this.#tree.root;
    let parent: Entry | undefined;
    let rest = path;
    for (
      let group = this.#groupFor(owner, rest);
      group && typeof group.value !== 'string';
      group = this.#groupFor(owner, rest)
    ) {
      rest = rest.slice(group.name.length + 1);
      parent = { path: path.slice(0, -rest.length - 1), member: group, owner, parent };
      owner = group.value;
    }
    const { byName, isFlat, reserved } = this.#index(owner);
    const { leaf, alwaysNests } = placement;
    const staysFlat = !alwaysNests && (isFlat || reserved.has(rest.split('.', 1)[0] ?? ''));
    const names =
      staysFlat || rest.length <= leaf.length
        ? [rest]
        : [...rest.slice(0, -leaf.length - 1).split('.'), leaf];
    if (byName.has(names[0] ?? '') || (value === 'null' && reserved.has(rest))) return undefined;

    for (const [level, name] of names.entries()) {
      parent = this.#add(owner, parent, name, placement);
      if (level === names.length - 1) break;
      owner = { members: [], hasTrailingComma: false, end: '' };
      parent.member.value = owner;
    }
    if (parent)
      Object.assign(
        parent.member,
        typeof value === 'string' ? { value } : this.#fitted(value, parent.member),
      );
    return parent;
  }

  #fitted(
    { text, note, indent, unit }: DetachedValue,
    { lead }: Member,
  ): Pick<Member, 'value' | 'note'> {
    const base = this.#newline + (indentOf(lead) ?? '');
    const value = text.replace(
      /(?:\r\n?|\n)([ \t]*)(?=([\r\n])?)/g,
      (_, space: string, isBlank) => {
        if (isBlank) return this.#newline;
        const levels = Math.max(0, Math.round((space.length - indent.length) / (unit.length || 1)));
        return base + this.#unit.repeat(levels);
      },
    );
    return { value, note };
  }

  print(): string {
    const { head, root, tail } = this.#tree;
    return head + printValue(root, this.#newline) + tail;
  }
}
