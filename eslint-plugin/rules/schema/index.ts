import type { Rule } from '../create-rule.js';
import deprecationStyle from './deprecation-style.js';
import descriptionStyle from './description-style.js';
import enumStyle from './enum-style.js';
import featureFlagDescription from './feature-flag-description.js';
import mutationNaming from './mutation-naming.js';
import mutationPayloadErrors from './mutation-payload-errors.js';
import nullableMutationResult from './nullable-mutation-result.js';
import requireDescription from './require-description.js';
import timeType from './time-type.js';

export const rules: readonly Rule[] = [
  deprecationStyle,
  descriptionStyle,
  enumStyle,
  featureFlagDescription,
  mutationNaming,
  mutationPayloadErrors,
  nullableMutationResult,
  requireDescription,
  timeType,
];
