/**
 * The types that find a key's message, as i18next does. They are text, since they must stand beside
 * the app's own i18next. `Messages`, `NamedKeys`, `CatalogResources` and `Settings` are generated
 * from the catalog.
 */
export const lookupTypes = `
/** What a placeholder without a format shows as readable text. */
type Printable = string | number | bigint | boolean | Date | Error | readonly (string | number)[];

interface Message<Params, Needs = never, Contexts = never> {
	takes: (params: Params) => void;
	/** The names that a call cannot leave out. */
	needs: Needs;
	contexts: Contexts;
}
interface Plain extends Message<unknown> {}
interface AnyMessage extends Message<never, string, string> {}
interface NeedsNothing { needs: never }

export type NamespaceName = keyof Messages;
export type DefaultName = Settings["defaultNS"];
type NsSeparator = Settings["nsSeparator"];
type KeySeparator = Settings["keySeparator"];

/** Indexing with a key that is not there gives unknown, and builds no union of keys as keyof would. */
type OwnMessage<Ns, Path> = Ns extends NamespaceName
	? Messages[Ns][Path] extends AnyMessage ? Messages[Ns][Path] : never
	: never;

type MessageIn<Ns, Path extends string, Own = OwnMessage<Ns, Path>> = [Own] extends [never]
	? OwnMessage<Settings["fallbackNS"], Path>
	: Own;

/** ("shop", "title") and ("common", "shop:title") give the same message. An unknown key gives never. */
type MessageAt<Ns, Key> = Key extends \`\${infer Named extends NamespaceName}\${NsSeparator}\${infer Path}\`
	? MessageIn<Named, Path>
	: MessageIn<Ns, Key & string>;

/** The message that a context selects: "friend_male", or else "friend". */
type MessageFor<Ns, Key extends string, Context> = Context extends string | number | boolean
	? [MessageAt<Ns, \`\${Key}\${Settings["contextSeparator"]}\${Context}\`>] extends [never]
		? MessageAt<Ns, Key>
		: MessageAt<Ns, \`\${Key}\${Settings["contextSeparator"]}\${Context}\`>
	: MessageAt<Ns, Key>;

type ValueIn<Group, Path> = Path extends keyof Group
	? Group[Path]
	: Path extends \`\${infer Name}\${KeySeparator}\${infer Rest}\`
		? Name extends keyof Group ? ValueIn<Group[Name], Rest> : never
		: never;

type ResourceIn<Ns, Path> = Ns extends NamespaceName ? ValueIn<CatalogResources[Ns], Path> : never;

type GroupIn<Ns, Path> = [ResourceIn<Ns, Path>] extends [never]
	? Extract<ResourceIn<Settings["fallbackNS"], Path>, object>
	: Extract<ResourceIn<Ns, Path>, object>;

/** The group or array at a key, for returnObjects. */
type GroupAt<Ns, Key> = Key extends \`\${infer Named extends NamespaceName}\${NsSeparator}\${infer Path}\`
	? GroupIn<Named, Path>
	: GroupIn<Ns, Key>;

/** A group as a call gives it. Its texts and the lengths of its arrays differ between locales. */
type Translated<Value> = Value extends string
	? string
	: Value extends readonly unknown[]
		? Translated<Value[number]>[]
		: { [Name in keyof Value]: Translated<Value[Name]> };

type PathsOf<Ns> = Ns extends NamespaceName ? keyof Messages[Ns] & string : never;
/** A template over Ns would have every namespace with every path as its constraint, too many for the compiler. */
type NamedKeysOf<Ns> = Ns extends NamespaceName ? NamedKeys[Ns] : never;
type KeysWithName<Ns extends NamespaceName, Paths extends string> = \`\${Ns}\${NsSeparator}\${Paths}\`;

/** The keys that begin as this one does: with the same namespace, or with none. */
type KeysLike<Ns, Key> = Key extends \`\${infer Named extends NamespaceName}\${NsSeparator}\${string}\`
	? NamedKeysOf<Named>
	: PathsOf<Ns | Settings["fallbackNS"]>;

/** Those of the keys that share the most groups with a wrong one, for its error and for completion. */
type Nearest<Keys, Key, Above extends string = ""> = Key extends \`\${infer Name}\${KeySeparator}\${infer Rest}\`
	? [Extract<Keys, \`\${Above}\${Name}\${KeySeparator}\${string}\`>] extends [never]
		? Keys
		: Nearest<Extract<Keys, \`\${Above}\${Name}\${KeySeparator}\${string}\`>, Rest, \`\${Above}\${Name}\${KeySeparator}\`>
	: Keys;

type WithoutPrefix<Keys, Prefix extends string> = Prefix extends ""
	? Keys
	: Keys extends \`\${Prefix}\${infer Key}\` ? Key : never;

/** "cart" gives "cart.", and undefined gives "". */
type AsPrefix<KeyPrefix> = [KeyPrefix] extends [undefined | ""] ? "" : \`\${KeyPrefix & string}\${KeySeparator}\`;

/** A translator with several namespaces reads a key that names none in the first. */
type First<Ns> = Ns extends readonly unknown[] ? Ns[0] : Ns;
type Items<List> = List extends readonly (infer Item)[] ? Item : List;

/** True for string, and for a template with a string in it. */
type IsComputed<Key extends string> = {} extends Record<Key, 0> ? true : false;
type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;
`;
