export type FeatureKind = 'toggle' | 'rollout' | 'variant';

/** The declaration of one flag. Create it with `feature.toggle`, `.rollout` or `.variant`. */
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
  /**
   * The setting to use when the variable is unset or blank: a boolean for a toggle, a percentage
   * for a rollout, or one of a variant's names.
   * @default false, 0 or the first name
   */
  default?: Default;
  /**
   * Lets browser code read the flag's result. The percentage and weights stay on the server.
   * @default false
   */
  public?: Public;
  /**
   * The last day of the flag, in UTC. After it, `keyrail check` reminds you to remove the flag,
   * which keeps working.
   * @example
   * expires: '2027-06-30'
   */
  expires?: `${number}-${number}-${number}`;
  /** What the flag is for. It is shown in errors and in .env.example. */
  description?: string;
}

interface Grouped {
  /**
   * Flags with the same group put each user in the same bucket, so they reach the same users.
   * @default the flag's name
   */
  group?: string;
}

/** Declares the flags in the `flags` section of `defineEnv`. */
export const feature = {
  /**
   * A flag that is on or off for everyone. It is off by default.
   * @example
   * dark_mode: feature.toggle() // FEATURE_DARK_MODE=true
   */
  toggle<Public extends boolean = false>(
    options: FeatureOptions<boolean, Public> = {},
  ): NoInfer<Feature<'toggle', boolean, Public>> {
    const setting = String(options.default ?? false);
    return { '~feature': { ...options, kind: 'toggle', default: setting, variants: [] } };
  },

  /**
   * A flag that is on for a percentage of users, 0 by default. Raising the percentage never turns
   * it off for anyone.
   * @example
   * new_checkout: feature.rollout({ default: 10 }) // FEATURE_NEW_CHECKOUT=25%
   */
  rollout<Public extends boolean = false>(
    options: FeatureOptions<number, Public> & Grouped = {},
  ): NoInfer<Feature<'rollout', boolean, Public>> {
    const setting = `${options.default ?? 0}%`;
    return { '~feature': { ...options, kind: 'rollout', default: setting, variants: [] } };
  },

  /**
   * A flag whose value is one of several names, the first by default. Its variable holds one name
   * for everyone, or weights that split the users.
   * @example
   * layout: feature.variant(['grid', 'list']) // FEATURE_LAYOUT=grid:70,list:30
   */
  variant<const Variant extends string, Public extends boolean = false>(
    variants: readonly Variant[],
    options: FeatureOptions<NoInfer<Variant>, Public> & Grouped = {},
  ): NoInfer<Feature<'variant', Variant, Public>> {
    const setting = options.default ?? variants[0] ?? '';
    return { '~feature': { ...options, kind: 'variant', default: setting, variants } };
  },
};
