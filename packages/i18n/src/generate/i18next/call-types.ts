/**
 * The types that judge a call, on top of those in ./lookup-types.ts. Each check gives the type that
 * an argument must have: its own where it is right, and else one that the compiler's error can show.
 */
export const callTypes = `
// No value has these types. A wrong call is asked for one, so that its error says why.
interface MissingParameters<Names> { "~missing": Names }
interface UnknownKey<Key, InNamespace> { "~unknown": [Key, InNamespace] }
interface GroupNeedsReturnObjects<Key> { "~group": Key }

type Keys = string | readonly string[];

interface I18nextOptions extends Omit<I18next.TOptionsBase, "ns"> {
	ns?: I18next.TOptionsBase["ns"] | (Settings["isLoose"] extends true ? Keys : never);
}
/** Beside i18next's options, a call may pass values that only a translation or a plugin uses. */
type CallOptions = I18nextOptions & object;

/** What decides how a call reads its key. */
interface Scope {
	ns: unknown;
	prefix: string;
	context: unknown;
	takesGroups: boolean;
	hasDefault: boolean;
}

type NamespaceOr<Given, Own> = AnyIfComputed<Given extends Keys ? Items<Given> : First<Own>>;
type AnyIfComputed<Ns> = string extends Ns ? NamespaceName : Ns;

/** Nothing is known of options of type any. */
type ScopeOf<Ns, KeyPrefix, Options, HasDefault = false> = unknown extends Options
	? KnownScope<Ns | NamespaceName, KeyPrefix, {}, HasDefault>
	: KnownScope<Ns, KeyPrefix, Options, HasDefault>;

type ReturnsObjects<Options> = Options extends { returnObjects: infer Given }
	? Given
	: I18next.CustomTypeOptions extends { returnObjects: true } ? true : false;

interface KnownScope<Ns, KeyPrefix, Options, HasDefault> {
	ns: NamespaceOr<"ns" extends keyof Options ? Options["ns"] : undefined, Ns>;
	prefix: AsPrefix<Options extends { keyPrefix: infer Given } ? Given : KeyPrefix>;
	context: "context" extends keyof Options ? Options["context"] : undefined;
	takesGroups: Options extends { joinArrays: string } ? true : true extends ReturnsObjects<Options> ? true : false;
	hasDefault: HasDefault extends true ? true : Options extends { defaultValue: unknown } ? true : false;
}

type MessageOf<In extends Scope, Key> = Key extends string
	? MessageFor<In["ns"], \`\${In["prefix"]}\${Key}\`, In["context"]>
	: never;

/** Item by item, since in a union of the items a computed key would swallow the others. */
type MessagesOf<In extends Scope, Key> = Key extends readonly unknown[]
	? { [Index in keyof Key]: MessageOf<In, Key[Index]> }[number]
	: MessageOf<In, Key>;

type GroupOf<In extends Scope, Key> = GroupAt<In["ns"], \`\${In["prefix"]}\${Key & string}\`>;

/** Whether a computed key may be one of the catalog's. */
type MayExist<Ns, Key extends string> = string extends Key
	? true
	: [Extract<KeysLike<Ns, Key>, Key | \`\${Key}\${KeySeparator | Settings["contextSeparator"]}\${string}\`>] extends [never]
		? [Extract<NamedKeysOf<NamespaceName>, Key>] extends [never] ? false : true
		: true;

/** The only computed keys that are always taken: those with an array's index in them. */
type Indexed = \`\${string}\${KeySeparator}\${number}\${"" | \`\${KeySeparator}\${string}\`}\`;

type Exists<In extends Scope, Key extends string, Full extends string = \`\${In["prefix"]}\${Key}\`> =
	[MessageOf<In, Key>] extends [never]
		? IsComputed<Full> extends true
			? Key extends (Settings["isLoose"] extends true ? string : Indexed) ? MayExist<In["ns"], Full> : false
			: string extends In["context"] & string
				? MayExist<In["ns"], \`\${Full}\${Settings["contextSeparator"]}\${string}\`> extends true ? true : IsGroup<In, Key>
				: IsGroup<In, Key>
		: true;

type IsGroup<In extends Scope, Key> = In["takesGroups"] extends true
	? [GroupOf<In, Key>] extends [never] ? false : true
	: false;

/** The members of a union of keys that the catalog lacks. */
type Absent<In extends Scope, Key> = Key extends string ? (Exists<In, Key> extends true ? never : Key) : never;

/** With something to fall back to, a key may be absent as long as it is not plainly a mistake. */
type AbsentWithFallback<In extends Scope, Key extends string> = IsComputed<Key> extends true
	? never
	: AllAbsent<In, Key>;

type AllAbsent<In extends Scope, Key> = [Key] extends [Absent<In, Key>] ? Key : never;

type AbsentKeys<In extends Scope, Key> = [Key] extends [string]
	? In["hasDefault"] extends true
		? AbsentWithFallback<In, Key>
		: Settings["isLoose"] extends true ? AllAbsent<In, Key> : Absent<In, Key>
	: Key extends TemplateStringsArray
		? never
		: Key extends readonly [infer Preferred extends string, infer Next, ...infer Rest]
			? AbsentWithFallback<In, Preferred> | AbsentKeys<In, [Next, ...Rest]>
			: Key extends readonly string[] ? AbsentKeys<In, Key[number]> : Key extends string ? Absent<In, Key> : Key;

type Suggestions<In extends Scope, Key extends string, Full = \`\${In["prefix"]}\${Key}\`> =
	WithoutPrefix<Nearest<KeysLike<In["ns"], Full>, Full>, In["prefix"]>;

type Explain<In extends Scope, Key> = Key extends string
	? [GroupOf<In, Key>] extends [never]
		? [Suggestions<In, Key>] extends [never] ? UnknownKey<\`\${In["prefix"]}\${Key}\`, In["ns"]> : Suggestions<In, Key>
		: GroupNeedsReturnObjects<Key>
	: string;

type CheckKey<In extends Scope, Key, IfKnown = Key, Wrong = AbsentKeys<In, Key>> = [Wrong] extends [never]
	? IfKnown
	: [Key] extends [readonly unknown[]] ? readonly Explain<In, Wrong>[] : Explain<In, Wrong>;

/** Whether a key's type is all of a namespace, as ParseKeys is. It then says nothing of parameters. */
type IsAnyKey<In extends Scope, Key> = true extends IsUnion<Key>
	? true extends CoversNamespace<In, Key, NamespaceName> ? true : false
	: false;

type CoversNamespace<In extends Scope, Key, Ns> = Ns extends In["ns"]
	? Covers<Key, WithoutPrefix<PathsOf<Ns>, In["prefix"]>> | Covers<Key, NamedKeysOf<Ns>>
	: Covers<Key, NamedKeysOf<Ns>>;

type Covers<Key, All> = [All] extends [never] ? false : [All] extends [Key] ? true : false;

/** Whether it cannot be told which message a call shows: any key, or one that several namespaces have. */
type IsUndecided<In extends Scope, Key, Found> = [NamespaceName, true, true] extends [In["ns"], IsUnion<In["ns"]>, IsUnion<Found>]
	? true
	: IsAnyKey<In, Items<Key>>;

/** The key of a call that passes no options. */
type CheckBareKey<In extends Scope, Key, Found = MessagesOf<In, Key>> = CheckKey<
	In,
	Key,
	[Found] extends [NeedsNothing]
		? Key
		: IsUndecided<In, Key, Found> extends true ? Key : MissingParameters<(Found & AnyMessage)["needs"]>
>;

/** The parameters that suit every one of the messages. */
type ParamsOf<Found> = [Found] extends [{ takes: (params: infer Params) => void }] ? Params : unknown;

type CountOf<Params> = Params extends { count: infer Count } ? { count: Count } : unknown;

/** Options of a type such as TOptions may hold any value. */
type IsOpen<Options> = string extends keyof Options ? true : "lngs" | "ns" | "replace" extends keyof Options ? true : false;

/** With replace, i18next takes values from there alone, but for count. */
type CheckParams<Options, Params> = true extends IsOpen<Options>
	? unknown
	: Options extends { skipInterpolation: true } | { interpolation: { prefix: string } | { defaultVariables: object } }
		? CountOf<Params>
		: Options extends { replace: object }
			? CountOf<Params> & { replace: Omit<Params, "count"> }
			: Params;

/** A lone context that the message does not have is a mistake. A wider type falls back to the bare key. */
type CheckContext<Context, Contexts> = [Contexts] extends [never]
	? unknown
	: [Context] extends [string]
		? true extends IsUnion<Context> | IsComputed<Context> ? unknown : { context: Contexts | "" }
		: unknown;

type ContextsOf<In extends Scope, Key, Bare = MessageAt<In["ns"], \`\${In["prefix"]}\${Key & string}\`>> =
	[Bare, MessageOf<In, Key>] extends [MessageOf<In, Key>, Bare] ? (Bare & AnyMessage)["contexts"] : never;

/** What the options of a call must have. */
type Needed<In extends Scope, Key, Options, Found = MessagesOf<In, Key>> = [Found] extends [Plain]
	? unknown
	: IsUndecided<In, Key, Found> extends true
		? unknown
		: CheckParams<Options, ParamsOf<Found>> &
				(undefined extends In["context"] ? unknown : CheckContext<In["context"], ContextsOf<In, Items<Key>>>);

type ObjectOrText<In extends Scope, Key> = Key extends string
	? IsComputed<Key> extends true
		? unknown
		: [GroupOf<In, Key>] extends [never] ? string : Translated<GroupOf<In, Key>>
	: never;

type TextOf<Ns, KeyPrefix, Key, Options> = true extends ReturnsObjects<Options>
	? ObjectOrText<ScopeOf<Ns, KeyPrefix, Options>, Items<Key>>
	: string;

type Result<Ns, KeyPrefix, Key, Options> = unknown extends Options
	? string
	: Options extends { returnDetails: true }
		? I18next.TFunctionDetailedResult<TextOf<Ns, KeyPrefix, Key, Options>>
		: TextOf<Ns, KeyPrefix, Key, Options>;
`;
