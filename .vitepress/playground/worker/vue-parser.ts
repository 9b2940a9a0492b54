// A module of its own, so that the download has a name that says what it is.
export { default } from 'vue-eslint-parser';
