/** The parameter that names a call's post-processors. As a symbol, no user's data can set it. */
export const postProcessParam: unique symbol = /* @__PURE__ */ Symbol.for('keyrail.postProcess');
