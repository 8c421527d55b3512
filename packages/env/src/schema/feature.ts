export type FeatureKind = 'toggle' | 'rollout' | 'variant';

/** One flag's kind and default. Made by `feature.*`. */
export interface Feature<
  Kind extends FeatureKind = FeatureKind,
  Value = boolean | string,
  Public extends boolean = boolean,
> {
  readonly '~feature': FeatureSpec;
  /** For the compiler only. */
  readonly '~types'?: { readonly kind: Kind; readonly value: Value; readonly public: Public };
}

export interface FeatureSpec extends Omit<FeatureOptions, 'default'> {
  readonly kind: FeatureKind;
  /** The default, as it would be written in a .env file. */
  readonly default: string;
  readonly variants: readonly string[];
  readonly group?: string;
}

export interface FeatureOptions<Default = unknown, Public = boolean> {
  /** The setting when the variable is unset or blank. */
  default?: Default;
  /** Lets browser code read the flag's result. */
  public?: Public;
  /** The last day of the flag, as `2027-06-30`. After it, `keyrail check` reports the flag. */
  expires?: `${number}-${number}-${number}`;
  description?: string;
}

interface Grouped {
  /** Flags in one group put each user in the same bucket. The flag's name unless given. */
  group?: string;
}

export const feature = {
  /** On or off for everyone. Off unless a default says otherwise. */
  toggle<Public extends boolean = false>(
    options: FeatureOptions<boolean, Public> = {},
  ): NoInfer<Feature<'toggle', boolean, Public>> {
    const setting = String(options.default ?? false);
    return { '~feature': { ...options, kind: 'toggle', default: setting, variants: [] } };
  },

  /** On for a percentage of users, always the same ones. The default is a percentage, or 0. */
  rollout<Public extends boolean = false>(
    options: FeatureOptions<number, Public> & Grouped = {},
  ): NoInfer<Feature<'rollout', boolean, Public>> {
    const setting = `${options.default ?? 0}%`;
    return { '~feature': { ...options, kind: 'rollout', default: setting, variants: [] } };
  },

  /** One of several names, for everyone or by weight. The default is the first unless given. */
  variant<const Variant extends string, Public extends boolean = false>(
    variants: readonly Variant[],
    options: FeatureOptions<NoInfer<Variant>, Public> & Grouped = {},
  ): NoInfer<Feature<'variant', Variant, Public>> {
    const setting = options.default ?? variants[0] ?? '';
    return { '~feature': { ...options, kind: 'variant', default: setting, variants } };
  },
};
