import { gql } from '@apollo/client/core';

export const avatarFragment = gql`
  fragment TranslatorFields on User {
    id
  }
`;

export const bylineFragment = gql`
  fragment TranslatorFields on User {
    id
    name
  }
`;
