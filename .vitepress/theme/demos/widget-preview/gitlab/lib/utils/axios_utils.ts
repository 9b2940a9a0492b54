import { request } from '../../../fake-server.js';

export default {
  get: (url: string) => request('GET', url),
  post: (url: string) => request('POST', url),
};
