import { loadDevMessages, loadErrorMessages } from '@apollo/client/dev';

if (import.meta.env.DEV) {
  loadDevMessages();
  loadErrorMessages();
}
