// The budgets, measured as a production build bundles the packages.
import budgets from './.size-limit.json' with { type: 'json' };

export default budgets.map((budget) => ({
  ...budget,
  modifyEsbuildConfig: (config) => ({ ...config, conditions: ['production'] }),
}));
