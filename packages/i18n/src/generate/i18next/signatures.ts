// The call signatures of `t` and `<Trans>`, and the types that fit the checks to them, as text.

/**
 * `Ns` and `KPrefix` are the type parameters of i18next's `TFunction`. One signature fits each
 * number of arguments, so that an error is about that one. `keys` is what the key is taken to be
 * until it is inferred.
 */
const signatures = (keys: string): string => `
	<const Key extends {}>(
		key: Checked<Key, Or<Key, ${keys}>, CheckBareKey<KnownScope<Ns, KPrefix, {}, false>, Key>>,
	): NoInfer<Result<Ns, KPrefix, Key, {}>>;
	<const Key extends {}, const Options extends CallOptions>(
		key: Checked<Key, Or<Key, ${keys}>, CheckKey<ScopeOf<Ns, KPrefix, Options, true>, Key>>,
		defaultValue: string,
		options: Checked<Key, Options, CheckOptions<Ns, KPrefix, Key, Options>> | undefined,
	): NoInfer<Result<Ns, KPrefix, Key, Options>>;
	<const Key extends {}, const Options extends CallOptions | string | undefined>(
		key: Checked<Key, Or<Key, ${keys}>, CheckKeyBefore<Ns, KPrefix, Key, Options>>,
		options: Checked<Key, Options, CheckOptions<Ns, KPrefix, Key, Options>>,
	): NoInfer<Result<Ns, KPrefix, Key, Options>>;
`;

/** The message of a key that names no namespace, in one step. */
const ownMessage = 'Messages[First<Ns>][`${AsPrefix<KPrefix>}${Key}`]';

/** Most calls have a key of the translator's own and no option, and end at the first two of these. */
export const firstSignatures = `
	<Key extends string>(key: ${ownMessage} extends NeedsNothing ? Key : never): string;
	<Key extends string>(
		key: ${ownMessage} extends AnyMessage ? Key : never,
		values: NoInfer<ValuesAlone<${ownMessage}>>,
	): string;${signatures('Keys')}`;

/** These name every key, which takes longer, for the editor's completions and `Parameters<TFunction>`. */
export const lastSignatures = signatures('KeysOf<Ns, {}, KPrefix>');

/**
 * For a wrapper whose own type parameter is the key, which no check can look up. The editor also
 * takes its completions from this constraint.
 */
export const wrapperSignature = `
	<Key extends KeysOf<Ns, {}, KPrefix>>(this: NoInfer<IfTypeParameter<Key>>, key: Key, options?: I18next.TOptions): string;
`;

export const signatureTypes = `
/**
 * An argument's type: Check, once the key is known. Before that the compiler tries the key's
 * constraint, {}. It then sees only Inferred, and does no work on the check.
 */
type Checked<Key, Inferred, Check> = Key extends unknown ? ({} extends Key ? Inferred : NoInfer<Check>) : never;

/** Until a key is inferred, the argument is one of Others. A selector is not, and goes on to i18next. */
type Or<Key, Others> = unknown extends Key ? Key : {} extends Key ? Others : Key;

/** The keys of a type that is still generic count as any string, and so reach the index signature. */
type IfTypeParameter<Key> = { [name: string]: unknown; known: never }[keyof (Key extends unknown ? { known: 0 } : never) & string];

/** The options that change which message a call shows, or what it gives. */
interface NoOptions {
	ns?: never;
	keyPrefix?: never;
	context?: never;
	replace?: never;
	returnObjects?: never;
	returnDetails?: never;
}
type ValuesAlone<Found> = ParamsOf<Found> & NoOptions & object;

// The second of two arguments is the options, a default text or undefined.
type CheckKeyBefore<Ns, KeyPrefix, Key, Second> = [Extract<Second, object>] extends [never]
	? CheckBareKey<ScopeOf<Ns, KeyPrefix, {}, [Second] extends [undefined] ? false : true>, Key>
	: CheckKey<ScopeOf<Ns, KeyPrefix, Extract<Second, object>>, Key>;

type CheckOptions<Ns, KeyPrefix, Key, Given, Options = Extract<Given, object>> = [Options] extends [never]
	? Given
	: Meet<Given, Options, Needed<ScopeOf<Ns, KeyPrefix, Options>, Key, Options>>;

type Meet<Given, Options, Needs> = [Options] extends [Needs & object] ? Given : Needs & I18nextOptions;

type Child = React.ReactNode | Record<string, unknown>;

interface OtherTransProps extends Omit<React.HTMLAttributes<HTMLElement>, "children"> {
	components?: readonly React.ReactElement[] | { readonly [tag: string]: React.ReactElement } | undefined;
	i18n?: I18next.i18n | undefined;
	parent?: string | React.ElementType | null | undefined;
	shouldUnescape?: boolean | undefined;
	/** Any other prop goes to the parent. */
	[prop: string]: unknown;
}

/** What a prop that the call left out may be, so that the error asks for it. */
type Unset<Prop, Type> = [Prop] extends [undefined] ? Type : never;

type Given<Name extends string, Value> = [Value] extends [undefined] ? unknown : { [Key in Name]: Value };

/** The options that the props of a Trans add up to. */
type TransOptions<Ns, Context, Count, Values, Options> = Given<"ns", Ns> &
	Given<"context", Context> &
	Given<"count", Count> &
	([Values] extends [undefined] ? {} : NonNullable<Values>) &
	Options;

type AsProps<Needs, Values = Omit<Needs, "count" | "context">> = Pick<Needs, keyof Needs & ("count" | "context")> &
	({} extends Values ? unknown : { values: Values });

/** Children that are more than text can hold values, as in <b>{{ name }}</b>, where no type shows them. */
type CheckTransProps<In extends Scope, Key, Options, Children, Needs = Needed<In, Key, Options>> =
	[Children] extends [string | undefined] ? ([Options] extends [Needs & object] ? {} : AsProps<Needs>) : {};

type TransScope<TNs, KPrefix, Options, Defaults> = ScopeOf<TNs, KPrefix, Options, [Defaults] extends [undefined] ? false : true>;
`;

const transOptions = 'TransOptions<Ns, Context, Count, Values, Options>';
const transScope = `TransScope<TNs, KPrefix, ${transOptions}, Defaults | Children>`;

/** `translator` names the type of the `t` prop. */
export const transSignature = (translator: string): string => `
	<
		const Key extends {} = {},
		const Ns extends I18nextOptions["ns"] = undefined,
		const Context = undefined,
		Count extends number | undefined = undefined,
		Values extends object | undefined = undefined,
		const Options extends CallOptions = {},
		Defaults extends string | undefined = undefined,
		Children extends Child | readonly Child[] = undefined,
		TNs = DefaultName,
		KPrefix = undefined,
	>(
		props: OtherTransProps & {
			i18nKey?: Checked<Key, Or<Key, KeysOf<TNs, { ns: Ns }, KPrefix>>, CheckKey<${transScope}, Key>> | undefined;
			ns?: Ns;
			context?: Context;
			count?: Count | Unset<Count, number>;
			values?: Values | Unset<Values, object>;
			tOptions?: Options;
			defaults?: Defaults;
			children?: Children;
			t?: ${translator}<TNs, KPrefix> | UnbrandedTranslator<TNs, KPrefix> | undefined;
		} & Checked<Key, {}, CheckTransProps<${transScope}, Key, ${transOptions}, Children>>,
	): React.ReactElement;
`;
