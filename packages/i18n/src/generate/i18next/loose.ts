// What "loose" changes in i18next's own types. An app that was never typed computes namespaces, and
// passes any namespace's translator as a plain `TFunction`, which means the default namespace.

export const looseTypes = `
/** A file's groups without their texts. keyPrefix needs those. */
type Groups<Group> = Group extends readonly unknown[]
	? { [index: number]: {} }
	: { [Name in keyof Group as Group[Name] extends object ? Name : never]: Groups<Group[Name]> };

/** It fits any TFunction: it has no brand, and a signature that no call fits but that fits every other. */
interface UnbrandedTranslator<Ns, KPrefix> extends I18next.TFunction<Ns, KPrefix> {
	$TFunctionBrand: never;
	(this: never, ...args: unknown[]): never;
}
`;

/**
 * The `resources` for an i18next before 25.4. With none, its signatures would take any key. With the
 * texts they go through each one for a computed key, which crashes TypeScript 5 on a large catalog.
 * Unlike `string`, the index does not swallow the names of the known namespaces.
 */
export const resourcesWithoutTexts = 'Groups<CatalogResources> & Record<string & {}, {}>';

/** This overrides the brand that tells translators apart, where `TFunction` inherits it. */
export const noBrand = '\t$TFunctionBrand: never;\n';

/** Up to i18next 24.2.0 the brand cannot be overridden, so the hook gives a type without it. */
export const unbrandedHook = `
declare module "react-i18next" {
	function useTranslation<const Ns extends Namespaces = DefaultName, const KPrefix extends string | undefined = undefined>(
		ns?: Ns,
		options?: ReactI18next.UseTranslationOptions<KPrefix>,
	): NoInfer<HookResult<UnbrandedTranslator<Ns, KPrefix>, I18next.i18n>>;
}`;
