import { withGuiderail } from 'eslint-plugin-guiderail';
import vue from 'eslint-plugin-vue';

export default withGuiderail(vue.configs['flat/base']);
